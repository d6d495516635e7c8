// Runs in a demo's frame.
import type { App, CreateApp, Render } from './runtime.ts';
import { demoRoute, type Renderer, sectionClasses, wrappers } from './wrappers.ts';

interface Vue3 {
  createApp(root: object): App;
  h: Render;
}

interface Router4 {
  createRouter(options: object): { push(path: string): Promise<unknown> };
  createMemoryHistory(): unknown;
}

export const createApp: CreateApp = async (parts, content, onError) => {
  const [vue, router] = [parts.vue as Vue3, parts.router as Router4];
  const component: Renderer = (draw) => ({
    render(this: { $slots: { default?: () => unknown }; $props: object }) {
      return draw(vue.h, this.$slots.default?.(), this.$props);
    },
  });
  // On such a site for Vue 2 each demo has its section in its own template. For Vue 3 the site adds it.
  const render = (): unknown =>
    parts.sectionClass === null ? content(vue.h) : vue.h('section', { class: sectionClasses(parts) }, content(vue.h));
  const app = vue.createApp({ render });
  app.config.errorHandler = onError;
  const routes = [demoRoute('/:path(.*)*')];
  const routing = router.createRouter({ history: router.createMemoryHistory(), routes });
  await routing.push('/');
  app.use(routing).use(parts.library.default);
  for (const [name, wrapper] of Object.entries(wrappers(parts, component))) {
    if (!app.component(name)) app.component(name, wrapper);
  }
  // Some demos add plugins to the app, which they find here.
  Object.assign(window, { app });
  return () => app.mount('#app');
};
