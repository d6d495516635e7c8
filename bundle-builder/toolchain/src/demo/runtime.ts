// Runs in a demo's frame, bundled with Vue and the library. Each demo is a script that calls `define`.
import { DemoContext } from './context.ts';
import { Definitions, type Exports, type OnError } from './definitions.ts';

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
  const definitions = new Definitions(modules);
  const context = new DemoContext(vue);

  async function mount(
    ids: string[],
    { locale, onError }: { locale: string; onError: (error: unknown) => void },
  ): Promise<void> {
    let demos: { title: string; component: unknown; providers: unknown[] }[] = [];
    const whole = document.documentElement.classList.contains('whole');
    const content = (h: Render): unknown[] =>
      demos.map(({ title, component, providers }) => {
        const demo = context.wrap(h, component, providers, locale);
        return title && whole ? h('section', { class: 'demo-part' }, [h('h2', null, title), demo]) : demo;
      });
    definitions.runSetups(context.setUp, onError);
    let ready: Promise<unknown> | undefined;
    const install = (app: App): void => {
      ready = context.install(app, locale, onError);
      app.use(parts.given ? asPlugin(library) : library.default);
    };
    // The app comes first, since a demo may use it while it loads.
    const show = await parts.createApp({ ...parts, library: { ...library, default: { install } } }, content, onError);
    await ready;
    if (setsLocale && /^(zh-CN|en-US)$/.test(locale)) library.Locale?.use?.(locale);
    demos = definitions
      .load(ids, onError)
      .map((demo) => ({ ...demo, providers: context.providersFor(demo.code, library) }));
    show();
  }

  const { define, defineSetup } = definitions;
  const { setUp, preview, register, darkTheme } = context;
  Object.assign(window, { nuthatchDemos: { define, mount, defineSetup, setUp, preview, register, darkTheme } });
}
