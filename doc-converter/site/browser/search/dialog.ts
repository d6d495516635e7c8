import { all, element, pageSuffix, root, word } from '../page.ts';
import { type Hit, search, type SearchablePage, termsOf } from './rank.ts';

const { lang } = document.documentElement;
const EXCERPT = { before: 30, length: 140 };

let index: Promise<SearchablePage[]> | undefined;

function loadIndex(): Promise<SearchablePage[]> {
  index ??= fetch(`${root}search/${lang}.json`).then((answer) => answer.json() as Promise<SearchablePage[]>);
  return index;
}

function marked(text: string, terms: RegExp[]): (Node | string)[] {
  const parts = text.split(new RegExp(`(${terms.map((term) => term.source).join('|')})`, 'iu'));
  return parts.map((part, i) => (i % 2 === 1 ? element('mark', {}, part) : part));
}

function option({ page, anchor, heading, text }: Hit, position: number, terms: RegExp[]): HTMLElement {
  const found = anchor ? Math.max(...terms.map((term) => text.search(term))) : 0;
  const start = Math.max(0, found - EXCERPT.before);
  const href = `${root}${lang}/${page.url}${pageSuffix}${anchor && `#${encodeURIComponent(anchor)}`}`;
  const title = heading && heading !== page.title ? `${page.label} › ${heading}` : page.label;
  return element(
    'a',
    { href, role: 'option', id: `nh-hit-${position}`, tabindex: '-1' },
    element('strong', {}, ...marked(title, terms)),
    element('span', {}, start > 0 ? '…' : '', ...marked(text.slice(start, start + EXCERPT.length), terms)),
  );
}

export function enableSearch(): void {
  const [button] = all('.search-button');
  if (!button) return;
  const hint = word('searchHint');
  const input = element('input', {
    role: 'combobox',
    placeholder: hint,
    'aria-label': hint,
    'aria-controls': 'nh-hits',
    'aria-expanded': 'false',
    autocomplete: 'off',
  });
  const list = element('div', { id: 'nh-hits', role: 'listbox', 'aria-label': word('search') });
  const status = element('p', { role: 'status' });
  const close = element('button', { type: 'button' }, word('close'));
  const field = element('div', { class: 'search-field' }, element('i', { class: 'icon icon-search' }), input, close);
  const dialog = element('dialog', { class: 'search', 'aria-label': word('search') }, field, list, status);
  document.body.append(dialog);

  let chosen = 0;
  const choose = (position: number): void => {
    chosen = (position + list.children.length) % Math.max(1, list.children.length);
    [...list.children].forEach((hit, i) => hit.setAttribute('aria-selected', String(i === chosen)));
    list.children[chosen]?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', list.children[chosen]?.id ?? '');
  };
  const show = (pages: SearchablePage[]): void => {
    const terms = termsOf(input.value);
    const hits = search(pages, terms);
    list.replaceChildren(...hits.map((hit, position) => option(hit, position, terms)));
    input.setAttribute('aria-expanded', String(hits.length > 0));
    status.textContent = terms.length > 0 && hits.length === 0 ? word('noResults') : '';
    choose(0);
  };
  const update = (): void => {
    loadIndex().then(show, () => {
      index = undefined;
      status.textContent = word('searchFailed');
    });
  };
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    input.select();
    update();
  };

  button.addEventListener('click', open);
  input.addEventListener('input', update);
  input.addEventListener('keydown', (event) => {
    // While an input method is composing, these keys are its own.
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') (list.children[chosen] as HTMLElement | undefined)?.click();
    else choose(chosen + (event.key === 'ArrowDown' ? 1 : -1));
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a, button')) dialog.close();
  });
  addEventListener('keydown', (event) => {
    if (event.key?.toLowerCase() !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open();
  });
}
