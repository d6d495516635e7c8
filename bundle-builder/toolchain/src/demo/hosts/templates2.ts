// Runs in a demo's frame. The frame's Vue 2 has no compiler, so components with a `template` borrow that of the full build.
import Vue from 'vue';
import Full from 'vue/dist/vue.esm.js';

Vue.mixin({
  beforeCreate(this: { $options: { template?: string; render?: unknown } }) {
    const { template, render } = this.$options;
    if (template && !render) Object.assign(this.$options, Full.compile(template.trim()));
  },
});
