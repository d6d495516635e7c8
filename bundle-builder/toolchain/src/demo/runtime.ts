// Runs in a demo's frame, bundled with Vue and the library. Each demo is a script that calls `define`.

type Exports = Record<string, unknown>;
type Factory = (module: { exports: Exports }, exports: Exports, require: (id: string) => Exports) => void;
type Render = (type: unknown, data?: object | null, children?: unknown) => unknown;

interface App {
  config: { errorHandler?: (error: unknown) => void };
  use(plugin: unknown): App;
  component(name: string, component?: object): unknown;
  mount(selector: string): unknown;
}

interface Vue3 {
  createApp(root: object): App;
  h: Render;
}

interface Router4 {
  createRouter(options: object): { push(path: string): Promise<unknown> };
  createMemoryHistory(): unknown;
}

/** Vue 2 and its router, as far as they are used here. */
interface Vue2 extends App {
  new (options: object): { $mount(target: Element): unknown };
}

export interface Parts {
  vue: Vue3 & { default?: Vue2 };
  router: Router4 & { default?: new (options: object) => unknown };
  library: { default: unknown; Locale?: { use?: (locale: string) => void } };
  /** The modules that demos share with the library, so that each exists once. */
  modules: Record<string, Exports>;
  vue2: boolean;
  /** Whether the library's `Locale.use` takes the reader's locale. */
  setsLocale: boolean;
  /** Whether a demo may use Vue's functions without importing them. */
  snippets: boolean;
}

interface Instance {
  title?: string;
  card?: boolean;
  $slots: { default?: () => unknown };
}

/** The components that the demo sites of NutUI and Vant put around demos. */
function wrappers(h: Render): Record<string, object> {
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
        return h('div', { class: 'van-doc-demo-block' }, [
          title,
          this.card ? h('div', { class: 'van-doc-demo-block__card' }, body) : body,
        ]);
      },
    },
  };
}

type Content = (h: Render) => unknown[];
type OnError = (error: unknown) => void;

/** Each of these two sets up an app, and returns the function that mounts it. */
function vue2App(Vue: Vue2, { router, library }: Parts, content: Content, onError: OnError): () => void {
  Vue.config.errorHandler = onError;
  Vue.use(router.default).use(library.default);
  const options = {
    router: router.default && new router.default({ mode: 'abstract' }),
    render: (h: Render) => h('div', null, content(h)),
  };
  return () =>
    new Vue(options).$mount(
      (document.querySelector('#app') ?? document.body).appendChild(document.createElement('div')),
    );
}

async function vue3App({ vue, router, library }: Parts, content: Content, onError: OnError): Promise<() => void> {
  const app = vue.createApp({ render: () => content(vue.h) });
  app.config.errorHandler = onError;
  const routes = [{ path: '/:path(.*)*', component: { render: () => null } }];
  const routing = router.createRouter({ history: router.createMemoryHistory(), routes });
  await routing.push('/');
  app.use(routing).use(library.default);
  for (const [name, wrapper] of Object.entries(wrappers(vue.h))) {
    if (!app.component(name)) app.component(name, wrapper);
  }
  // Vant's demos add plugins to the app, which they find here.
  Object.assign(window, { app });
  return () => app.mount('#app');
}

export function provide(parts: Parts): void {
  const { vue, library, modules, setsLocale, snippets } = parts;
  if (snippets) Object.assign(window, Object.fromEntries(Object.entries(vue).filter(([name]) => !(name in window))));
  const defined = new Map<string, { title: string; css: string; factory: Factory }>();

  function run(id: string): { title: string; component: unknown } {
    const demo = defined.get(id);
    if (!demo) throw new Error('The script of this demo did not run');
    document.head.append(Object.assign(document.createElement('style'), { textContent: demo.css }));
    const module = { exports: {} as Exports };
    demo.factory(module, module.exports, (name) => ({ __esModule: true, ...modules[name] }));
    return { title: demo.title, component: module.exports.default };
  }

  async function mount(
    ids: string[],
    { locale, onError }: { locale: string; onError: (error: unknown) => void },
  ): Promise<void> {
    let demos: ReturnType<typeof run>[] = [];
    const whole = document.documentElement.classList.contains('whole');
    const content = (h: Render): unknown[] =>
      demos.map(({ title, component }) =>
        title && whole ? h('section', { class: 'demo-part' }, [h('h2', null, title), h(component)]) : h(component),
      );
    // The app comes first, since a demo may use it while it loads.
    const show = await (parts.vue2 && vue.default
      ? vue2App(vue.default, parts, content, onError)
      : vue3App(parts, content, onError));
    if (setsLocale && /^(zh-CN|en-US)$/.test(locale)) library.Locale?.use?.(locale);
    demos = ids.flatMap((id) => {
      try {
        return [run(id)];
      } catch (error) {
        onError(error);
        return [];
      }
    });
    show();
  }

  const define = (id: string, title: string, css: string, factory: Factory): unknown =>
    defined.set(id, { title, css, factory });
  Object.assign(window, { nuthatchDemos: { define, mount } });
}
