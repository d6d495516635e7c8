// The Dev UI serves this file as it is, so its types are in comments, which tsc checks.
import { JsonRpc } from 'jsonrpc';

/**
 * @typedef {{ cells: string[], deadLetter: number | null }} Row
 * @typedef {{ title: string, whenEmpty: string, headers: string[], rows: Row[] }} Table
 */

const STYLE = `
  :host { display: block; padding: 0 16px 24px; overflow: auto; }
  table { width: 100%; border-collapse: collapse; font-size: var(--lumo-font-size-s); }
  th, td { padding: 6px 10px; border-bottom: 1px solid var(--lumo-contrast-10pct); text-align: left; }
  th, p { color: var(--lumo-secondary-text-color); }
  h3 { margin: 20px 0 6px; }
  button { padding: 4px 12px; border: 0; border-radius: 4px; background: var(--lumo-primary-color); color: #fff; cursor: pointer; }`;

/**
 * @param {string} tag
 * @param {(Node | string)[]} children strings stay text
 */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

class NuthatchOperations extends HTMLElement {
  #rpc = new JsonRpc(this);
  #message = element('p');
  #tables = element('div');
  #shown = '';
  #timer = 0;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(element('style', STYLE), this.#message, this.#tables);
  }

  connectedCallback() {
    this.#refresh();
    this.#timer = setInterval(() => this.#refresh(), 1000);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  #refresh() {
    this.#rpc.tables().then(
      ({ result }) => {
        if (result === this.#shown) return;
        this.#shown = result;
        this.#tables.replaceChildren(.../** @type {Table[]} */ (JSON.parse(result)).map((one) => this.#table(one)));
      },
      () => (this.#message.textContent = 'registry-api did not answer. See its log.'),
    );
  }

  /** @param {Table} table */
  #table({ title, whenEmpty, headers, rows }) {
    const head = element('tr', ...headers.map((header) => element('th', header)));
    const body =
      rows.length === 0 ? element('p', whenEmpty) : element('table', head, ...rows.map((row) => this.#row(row)));
    return element('section', element('h3', title), body);
  }

  /** @param {Row} row */
  #row({ cells, deadLetter }) {
    const row = element('tr', ...cells.map((cell) => element('td', cell)));
    if (deadLetter !== null) {
      const retry = element('button', 'Retry');
      retry.onclick = async () => (this.#message.textContent = (await this.#rpc.retry({ id: deadLetter })).result);
      row.append(element('td', retry));
    }
    return row;
  }
}

customElements.define('qwc-nuthatch', NuthatchOperations);
