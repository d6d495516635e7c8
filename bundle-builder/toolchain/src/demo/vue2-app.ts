// Runs in a demo's frame.
import type { App, CreateApp, Render } from './runtime.ts';
import { demoRoute, type Renderer, wrappers } from './wrappers.ts';

/** Vue 2, as far as it is used here. */
interface Vue2 extends App {
  new (options: object): { $mount(target: Element): unknown };
}

const component: Renderer = (draw) => ({
  render(this: { $slots: { default?: unknown }; $props?: object }, h: Render) {
    return draw(h, this.$slots.default, this.$props ?? {});
  },
});

export const createApp: CreateApp = async (parts, content, onError) => {
  const { default: Vue } = parts.vue as { default: Vue2 };
  const { default: Router } = parts.router as { default: new (options: object) => { push(path: string): unknown } };
  Vue.config.errorHandler = onError;
  Vue.use(Router).use(parts.library.default);
  for (const [name, wrapper] of Object.entries(wrappers(parts, component))) {
    if (!Vue.component(name)) Vue.component(name, wrapper);
  }
  const router = new Router({ mode: 'abstract', routes: [demoRoute('*')] });
  await router.push('/');
  // One demo is the root itself, for the sake of selectors such as ".source > div".
  const render = (h: Render): unknown => {
    const demos = content(h);
    return demos.length === 1 ? demos[0] : h('div', null, demos);
  };
  return () =>
    new Vue({ router, render }).$mount(
      (document.querySelector('#app') ?? document.body).appendChild(document.createElement('div')),
    );
};
