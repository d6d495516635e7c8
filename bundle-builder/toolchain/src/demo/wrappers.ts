// Runs in a demo's frame: the components that libraries' own demo sites put around demos.
import type { Parts, Render } from './runtime.ts';

interface Instance {
  title?: string;
  card?: boolean;
}

/** What differs between versions of Vue in a `render` function: where `h` comes from, and what a slot is. */
export type Renderer = (draw: (h: Render, children: unknown, props: Instance) => unknown) => object;

/** The name of the page that the frame is on, without its folders. */
function pageName(): string {
  return document.documentElement.dataset.page ?? '';
}

/** The route of a demo on such a site. Its scripts read the language from there. */
export function demoRoute(path: string): object {
  const meta = { name: pageName(), lang: document.documentElement.lang };
  return { path, meta, component: { render: () => null } };
}

/** The classes of the section around a demo. Its stylesheet may select the second. */
export function sectionClasses({ sectionClass }: Parts): string {
  return sectionClass === null
    ? 'nuthatch-section demo-section'
    : `nuthatch-section ${sectionClass} demo-${pageName()}`;
}

/** Also gives the frame the base styles of a site with sections, if the library's is one. */
export function wrappers(parts: Parts, component: Renderer): Record<string, object> {
  const { blockClass, sectionClass } = parts;
  document.documentElement.classList.toggle('nuthatch-sections', sectionClass !== null);
  return {
    Demo: component((h, children) => h('div', { class: 'demo' }, children)),
    DemoSection: component((h, children) => h('section', { class: sectionClasses(parts) }, children)),
    DemoBlock: {
      props: { title: String, card: Boolean },
      ...component((h, children, { title, card }) =>
        h('div', { class: blockClass }, [
          title ? h('h2', { class: `demo-block-title ${blockClass}__title` }, title) : null,
          card ? h('div', { class: `${blockClass}__card` }, children) : children,
        ]),
      ),
    },
  };
}
