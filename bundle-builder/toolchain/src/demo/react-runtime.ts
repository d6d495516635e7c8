// Runs in a demo's frame, bundled with React and the library.
import { Definitions, type Exports, type OnError } from './definitions.ts';
import { demoElement, errorBoundary, type ReactApi } from './react-boundary.ts';

interface Parts {
  react: ReactApi;
  /** `react-dom/client`, or for React 17 `react-dom`. */
  renderer: {
    createRoot?(container: Element): { render(element: unknown): void };
    render?(element: unknown, container: Element): void;
  };
  modules: Record<string, Exports>;
}

const page = document.documentElement;
const isDark = (): boolean => page.classList.contains('dark');

/** Whether a component's code reads the prop `dark`. `memo` and `forwardRef` have that code inside them. */
function readsDark(component: unknown): boolean {
  const { type, render } = Object(component) as { type?: unknown; render?: unknown };
  return typeof component === 'function'
    ? /\bdark\b/.test(String(component))
    : [type, render].some((inner) => inner !== undefined && readsDark(inner));
}

/**
 * React 17 and 18 let the error of an event handler escape from their listeners on the container. The browser would then
 * hide its message, since a sandboxed frame's scripts count as another origin's.
 */
function reportHandlerErrors(container: Element, onError: OnError): void {
  const listen = container.addEventListener.bind(container);
  container.addEventListener = (type: string, listener: EventListener, options?: AddEventListenerOptions): void => {
    const guarded = (event: Event): void => {
      try {
        listener(event);
      } catch (error) {
        onError(error);
      }
    };
    listen(type, guarded, options);
  };
}

export function provide({ react, renderer, modules }: Parts): void {
  const { createElement: h, useEffect, useState } = react;
  const definitions = new Definitions(modules);
  const steps: ((context: object) => unknown)[] = [];
  let wrapper: unknown;
  let storybook: Exports = {};

  /** Takes the exports of a set-up module or of Storybook's preview. */
  function setUp(kind: string, exports: Exports): void {
    if (kind === 'preview') storybook = { ...exports, ...(exports.default as object) };
    if (kind !== 'setup') return;
    if (typeof exports.default === 'function') steps.push(exports.default as (typeof steps)[number]);
    wrapper ??= exports.wrapper;
  }

  function Wrapped({ locale, children }: { locale: string; children: unknown }): unknown {
    const [dark, setDark] = useState(isDark);
    useEffect(() => {
      const observer = new MutationObserver(() => setDark(isDark()));
      observer.observe(page, { attributeFilter: ['class'] });
      return () => observer.disconnect();
    }, []);
    return h(wrapper, { locale, dark }, children);
  }

  function Mounted({ tell }: { tell: () => void }): null {
    useEffect(tell, [tell]);
    return null;
  }

  async function mount(ids: string[], { locale, onError }: { locale: string; onError: OnError }): Promise<void> {
    definitions.runSetups(setUp, onError);
    await Promise.all(steps.map((step) => new Promise((done) => done(step({ locale }))).catch(onError)));
    if (readsDark(wrapper)) page.dataset.followsTheme = '';

    const Boundary = errorBoundary(react, onError);
    const demos = definitions.load(ids, onError).map(({ title, component }) => {
      const demo = h(Boundary, null, demoElement(react, component));
      const isTitled = title && page.classList.contains('whole');
      return isTitled ? h('section', { className: 'demo-part' }, h('h2', null, title), demo) : demo;
    });
    const content = h(Boundary, null, ...(wrapper ? [h(Wrapped, { locale }, ...demos)] : demos));

    const container = document.querySelector('#app') ?? document.body;
    reportHandlerErrors(container, onError);
    await new Promise<void>((tell) => {
      const root = h(react.Fragment, null, content, h(Mounted, { tell }));
      if (renderer.createRoot) renderer.createRoot(container).render(root);
      else renderer.render?.(root, container);
    });
    Reflect.deleteProperty(container, 'addEventListener');
  }

  const { define, defineSetup } = definitions;
  Object.assign(window, { nuthatchDemos: { define, defineSetup, mount, setUp, preview: () => storybook } });
}
