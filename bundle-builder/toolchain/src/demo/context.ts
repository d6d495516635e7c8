// Runs in a demo's frame. It applies what the docs give every demo: set-up modules, theme components and providers.
import type { App, Render } from './runtime.ts';

type Exports = Record<string, unknown>;
type Step = (app: App, context: object) => unknown;

interface Theme {
  extends?: Theme;
  enhanceApp?(context: object): unknown;
}

interface Box {
  value: boolean;
}

/** The parts of Vue that differ between versions 2 and 3. */
export interface VueParts {
  ref?: (value: boolean) => Box;
  createApp?: unknown;
  default?: { observable(box: Box): Box };
}

const page = document.documentElement;

export class DemoContext {
  private readonly vue: VueParts;
  private readonly steps: Step[] = [];
  private readonly components = new Map<string, object>();
  private wrapper: { props?: object } | undefined;
  private storybook: Exports = {};
  private dark: Box | undefined;
  private app: App | undefined;

  constructor(vue: VueParts) {
    this.vue = vue;
  }

  /** Takes the exports of a set-up module, a VitePress theme or Storybook's preview. */
  readonly setUp = (kind: string, exports: Exports): void => {
    if (kind === 'preview') {
      this.storybook = { ...exports, ...(exports.default as object) };
    } else if (kind === 'theme') {
      const themes = (theme?: Theme): Theme[] => (theme ? [...themes(theme.extends), theme] : []);
      for (const theme of themes(exports.default as Theme)) {
        const router = { route: { path: '/' }, go: () => undefined };
        this.steps.push((app) => theme.enhanceApp?.({ app, router, siteData: { value: {} } }));
      }
    } else {
      if (typeof exports.default === 'function') this.steps.push(exports.default as Step);
      this.wrapper ??= exports.wrapper as object | undefined;
    }
  };

  readonly preview = (): Exports => this.storybook;

  /** For a component of the theme that a demo uses. */
  readonly register = (name: string, component: object): void => {
    this.components.set(name, component);
    this.app?.component(name, component);
  };

  /** Whether the site's theme is dark, as a ref. Asking tells the frame that the demo follows the theme by itself. */
  readonly darkTheme = (): Box => {
    if (this.dark) return this.dark;
    const isDark = (): boolean => page.classList.contains('dark');
    const dark = this.vue.ref?.(isDark()) ?? this.vue.default?.observable({ value: isDark() }) ?? { value: false };
    this.dark = dark;
    new MutationObserver(() => (dark.value = isDark())).observe(page, { attributeFilter: ['class'] });
    page.dataset.followsTheme = '';
    return dark;
  };

  /** It comes before the library is installed, so that a set-up module can install that with options. */
  install(app: App, locale: string, onError: (error: unknown) => void): Promise<unknown> {
    this.app = app;
    app.component('ClientOnly', {
      render(this: { $slots: { default?: unknown } }, h: unknown) {
        const content = this.$slots.default;
        return typeof h === 'function'
          ? (h as Render)('div', null, content)
          : (content as (() => unknown) | undefined)?.();
      },
    });
    this.components.forEach((component, name) => app.component(name, component));
    const context = Object.defineProperty({ locale }, 'dark', { get: this.darkTheme });
    return Promise.all(this.steps.map((step) => new Promise((done) => done(step(app, context))).catch(onError)));
  }

  /** A demo inside the set-up module's wrapper, and inside the provider of each of the library's composables that it calls. */
  wrap(h: Render, demo: unknown, providers: unknown[], locale: string): unknown {
    const isVue2 = this.vue.createApp === undefined;
    const around = (inner: unknown, outer: unknown, props: object): unknown =>
      isVue2 ? h(outer, { props }, [inner]) : h(outer, props, { default: () => inner });
    const provided = providers.reduce((inner, provider) => around(inner, provider, {}), h(demo));
    if (!this.wrapper) return provided;
    const { props = {} } = this.wrapper;
    const takes = (name: string): boolean => (Array.isArray(props) ? props : Object.keys(props)).includes(name);
    return around(provided, this.wrapper, {
      ...(takes('dark') && { dark: this.darkTheme().value }),
      ...(takes('locale') && { locale }),
    });
  }

  /**
   * `XMessageProvider` for a demo whose code has `useMessage` or `MessageRoot`, and no such provider of its own. A
   * wrapper is expected to have them all.
   */
  providersFor(code: string, library: Exports): unknown[] {
    const subjects = [...code.matchAll(/\.(?:use([A-Z]\w+)|([A-Z]\w+)Root\b)/g)]
      .filter(([name]) => name.slice(1) in library)
      .map(([, composable, root]) => `${composable ?? root}Provider`);
    return Object.keys(this.wrapper ? {} : library)
      .filter((name) => subjects.some((subject) => name.endsWith(subject)) && !code.includes(`.${name}`))
      .map((name) => library[name]);
  }
}
