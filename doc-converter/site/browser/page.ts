const { dataset } = document.documentElement;

/** The URL of the site's top folder from this page. */
export const root = dataset.root ?? './';
export const pageSuffix = dataset.suffix ?? '';

const words = JSON.parse(dataset.words ?? '{}') as Record<string, string>;

export function word(key: string): string {
  return words[key] ?? key;
}

/** Makes an element. Children that are strings stay text. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

export function all<E extends Element = HTMLElement>(selector: string): E[] {
  return [...document.querySelectorAll<E>(selector)];
}
