import { element, word } from '../page.ts';

const MOST_LINES = 50;
const LONGEST_TEXT = 300;

/** The events that a playground's component has emitted, the newest first. */
export class EventLog {
  private readonly lines = element('ol', { 'data-empty': word('noEvents') });
  readonly panel: HTMLElement;

  constructor() {
    const clear = element('button', { type: 'button', class: 'text-button' }, word('clear'));
    clear.addEventListener('click', () => this.clear());
    const log = element('div', { role: 'log', tabindex: '0', 'aria-label': word('events') }, this.lines);
    this.panel = element(
      'div',
      { class: 'playground-log' },
      element('div', { class: 'live-bar' }, element('b', {}, word('events')), clear),
      log,
    );
  }

  add(name: string, text: string): void {
    this.lines.prepend(
      element('li', {}, element('b', {}, name.slice(0, LONGEST_TEXT)), ` ${text.slice(0, LONGEST_TEXT)}`),
    );
    this.lines.children[MOST_LINES]?.remove();
  }

  clear(): void {
    this.lines.replaceChildren();
  }
}
