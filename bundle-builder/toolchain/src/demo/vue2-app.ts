// Runs in a demo's frame.
import type { App, CreateApp, Render } from './runtime.ts';

/** Vue 2, as far as it is used here. */
interface Vue2 extends App {
  new (options: object): { $mount(target: Element): unknown };
}

export const createApp: CreateApp = async ({ vue, router, library }, content, onError) => {
  const { default: Vue } = vue as { default: Vue2 };
  const { default: Router } = router as { default: new (options: object) => unknown };
  Vue.config.errorHandler = onError;
  Vue.use(Router).use(library.default);
  const options = { router: new Router({ mode: 'abstract' }), render: (h: Render) => h('div', null, content(h)) };
  return () =>
    new Vue(options).$mount(
      (document.querySelector('#app') ?? document.body).appendChild(document.createElement('div')),
    );
};
