// Runs in a demo's frame, bundled with Vue and the library. Each demo is a script that calls `define`.
import { DemoContext } from './context.ts';

type Exports = Record<string, unknown>;
type Factory = (module: { exports: Exports }, exports: Exports, require: (id: string) => Exports) => void;
export type Render = (type: unknown, data?: object | null, children?: unknown) => unknown;

export interface App {
  config: { errorHandler?: (error: unknown) => void };
  use(plugin: unknown): App;
  component(name: string, component?: object): unknown;
  mount(selector: string): unknown;
}

export interface Parts {
  vue: object;
  router: object;
  library: { default: unknown; Locale?: { use?: (locale: string) => void } };
  /** The modules that demos share with the library, so that each exists once. */
  modules: Record<string, Exports>;
  createApp: CreateApp;
  /** Whether the library's `Locale.use` takes the reader's locale. */
  setsLocale: boolean;
  /** Whether a demo may use Vue's functions without importing them. */
  snippets: boolean;
  /** The class of the `DemoBlock` wrapper. */
  blockClass: string;
  /** The class of the section around each demo, if the library's own site has one. */
  sectionClass: string | null;
  /** Whether the package is the library's own build, which need not be a plugin. */
  given: boolean;
}

type Content = (h: Render) => unknown[];
type OnError = (error: unknown) => void;
/** Sets up an app, and gives the function that mounts it. */
export type CreateApp = (parts: Parts, content: Content, onError: OnError) => Promise<() => void>;

/** Installs the package if it is a plugin, and then registers each component that it exports and left out. */
function asPlugin(library: Exports): object {
  const has = (value: unknown, ...keys: string[]): boolean => keys.some((key) => key in Object(value));
  const install = (app: App): void => {
    const plugin = [library.default, library].find((candidate) => has(candidate, 'install'));
    if (plugin) app.use(plugin);
    for (const [key, value] of Object.entries(library)) {
      if (!has(value, 'render', 'setup', 'template')) continue;
      const names = [key === 'default' ? undefined : key, (value as { name?: string }).name];
      for (const name of names) if (name && !app.component(name)) app.component(name, value as object);
    }
  };
  return { install };
}

export function provide(parts: Parts): void {
  const { vue, library, modules, setsLocale, snippets } = parts;
  if (snippets) Object.assign(window, Object.fromEntries(Object.entries(vue).filter(([name]) => !(name in window))));
  const defined = new Map<string, { title: string; css: string; factory: Factory }>();

  const context = new DemoContext(vue);
  const setups: [kind: string, factory: Factory][] = [];

  function exportsOf(factory: Factory): Exports {
    const module = { exports: {} as Exports };
    factory(module, module.exports, (name) => ({ __esModule: true, ...modules[name] }));
    return module.exports;
  }

  function run(id: string): { title: string; component: unknown; providers: unknown[] } {
    const demo = defined.get(id);
    if (!demo) throw new Error('The script of this demo did not run');
    document.head.append(Object.assign(document.createElement('style'), { textContent: demo.css }));
    const providers = context.providersFor(String(demo.factory), library);
    return { title: demo.title, component: exportsOf(demo.factory).default, providers };
  }

  async function mount(
    ids: string[],
    { locale, onError }: { locale: string; onError: (error: unknown) => void },
  ): Promise<void> {
    let demos: ReturnType<typeof run>[] = [];
    const whole = document.documentElement.classList.contains('whole');
    const content = (h: Render): unknown[] =>
      demos.map(({ title, component, providers }) => {
        const demo = context.wrap(h, component, providers, locale);
        return title && whole ? h('section', { class: 'demo-part' }, [h('h2', null, title), demo]) : demo;
      });
    for (const [kind, factory] of setups.splice(0)) {
      try {
        context.setUp(kind, exportsOf(factory));
      } catch (error) {
        onError(error);
      }
    }
    let ready: Promise<unknown> | undefined;
    const install = (app: App): void => {
      ready = context.install(app, locale, onError);
      app.use(parts.given ? asPlugin(library) : library.default);
    };
    // The app comes first, since a demo may use it while it loads.
    const show = await parts.createApp({ ...parts, library: { ...library, default: { install } } }, content, onError);
    await ready;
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
  const defineSetup = (kind: string, factory: Factory): unknown => setups.push([kind, factory]);
  const { setUp, preview, register, darkTheme } = context;
  Object.assign(window, { nuthatchDemos: { define, mount, defineSetup, setUp, preview, register, darkTheme } });
}
