// Runs in a demo's frame.
import type { App, CreateApp, Render } from './runtime.ts';

interface Vue3 {
  createApp(root: object): App;
  h: Render;
}

interface Router4 {
  createRouter(options: object): { push(path: string): Promise<unknown> };
  createMemoryHistory(): unknown;
}

interface Instance {
  title?: string;
  card?: boolean;
  $slots: { default?: () => unknown };
}

/** The components that libraries' own demo sites put around demos. */
function wrappers(h: Render, blockClass: string): Record<string, object> {
  const box = (className: string): object => ({
    render(this: Instance) {
      return h('div', { class: className }, this.$slots.default?.());
    },
  });
  return {
    Demo: box('demo'),
    DemoSection: box('demo-section'),
    DemoBlock: {
      props: { title: String, card: Boolean },
      render(this: Instance) {
        const title = this.title && h('h2', { class: 'demo-block-title' }, this.title);
        const body = this.$slots.default?.();
        return h('div', { class: blockClass }, [
          title,
          this.card ? h('div', { class: `${blockClass}__card` }, body) : body,
        ]);
      },
    },
  };
}

export const createApp: CreateApp = async (parts, content, onError) => {
  const [vue, router] = [parts.vue as Vue3, parts.router as Router4];
  const app = vue.createApp({ render: () => content(vue.h) });
  app.config.errorHandler = onError;
  const routes = [{ path: '/:path(.*)*', component: { render: () => null } }];
  const routing = router.createRouter({ history: router.createMemoryHistory(), routes });
  await routing.push('/');
  app.use(routing).use(parts.library.default);
  for (const [name, wrapper] of Object.entries(wrappers(vue.h, parts.blockClass))) {
    if (!app.component(name)) app.component(name, wrapper);
  }
  // Some demos add plugins to the app, which they find here.
  Object.assign(window, { app });
  return () => app.mount('#app');
};
