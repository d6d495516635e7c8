import { all, element, word } from './page.ts';

/** How far below the top of the window a heading counts as reached. */
const READING_LINE = 140;

export function linkHeadings(): void {
  for (const heading of all('article :is(h2, h3, h4)[id]')) {
    heading.append(
      element('a', {
        class: 'anchor',
        href: `#${encodeURIComponent(heading.id)}`,
        'aria-label': word('linkToSection'),
      }),
    );
  }
}

export function followScroll(): void {
  const headings = all('article :is(h2, h3)[id]');
  const links = all<HTMLAnchorElement>('.bookmarks a');
  const [label] = all('.bookmarks summary b');
  const update = (): void => {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    // The last sections cannot reach the top. There, the one that was asked for wins.
    const asked = headings.find((heading) => heading.matches(':target') && heading.getBoundingClientRect().top >= 0);
    const reached = headings.filter((heading) => heading.getBoundingClientRect().top <= READING_LINE);
    const current = atEnd ? (asked ?? headings.at(-1)) : reached.at(-1);
    for (const link of links) {
      if (decodeURIComponent(link.hash.slice(1)) === current?.id) link.setAttribute('aria-current', 'location');
      else link.removeAttribute('aria-current');
    }
    if (label) label.textContent = current?.textContent ?? '';
  };
  addEventListener('scroll', update, { passive: true });
  addEventListener('hashchange', update);
  update();
}
