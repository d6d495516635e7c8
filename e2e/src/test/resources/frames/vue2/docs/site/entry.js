import Vue from 'vue';

Vue.mixin({
  methods: {
    t(key) {
      return this.$options.i18n[this.$route.meta.lang][key];
    },
  },
});
