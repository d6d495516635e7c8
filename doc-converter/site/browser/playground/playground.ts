import { highlight } from '../highlight.ts';
import { element, word } from '../page.ts';
import { reactSnippet } from '../react/snippet.ts';
import { connect } from '../stage/connect.ts';
import type { Outcome, ToFrame, ToPage, ValueSource } from '../stage/messages.ts';
import { vueSnippet } from '../vue/snippet.ts';
import { type Field, inOrderOfUse, propField, slotField } from './controls.ts';
import { EventLog } from './event-log.ts';
import { initialState, linkedState, linkTo, type Playable, type State } from './state.ts';

/** Java's `Playground.Data`. */
interface Data {
  framework: string;
  modelProp: string;
  components: [Playable, ...Playable[]];
}

/** A component reads such a prop only when it is mounted. */
const READ_ONCE = /^(default|initial)[-A-Z]/;
const LONGEST_VALUE = 100_000;
const NOTES: Record<Outcome, string> = {
  shown: '',
  empty: 'rendersNothing',
  failed: 'cannotRender',
  missing: 'notAComponent',
};

/** Fills in the playground that the server has put on the page. The page holds the state, and the frame renders it. */
export class Playground {
  private readonly data: Data;
  private readonly box: HTMLElement;
  private readonly code: HTMLElement;
  private readonly send: (message: ToFrame) => void;
  private readonly picker = element('select', { 'aria-label': word('component') });
  private readonly controls = element('div', { class: 'playground-controls' });
  private readonly note = element('p', { class: 'playground-note', role: 'status' });
  private readonly linkStatus = element('span', { role: 'status' });
  private readonly link = element('a', { class: 'text-button' }, word('copyLink'));
  private readonly log = new EventLog();
  private readonly fields = new Map<string, Field>();
  private readonly sources = new Map<string, ValueSource>();
  private state: State;
  private mainModel = '';
  private mounting = 0;

  constructor(box: HTMLElement, frame: HTMLIFrameElement, code: HTMLElement) {
    this.data = JSON.parse(box.dataset.playground ?? '') as Data;
    this.box = box;
    this.code = code;
    this.state = initialState(this.data.components[0]);
    this.send = connect(frame, (message) => this.receive(message));
    frame.before(this.toolbar());
    frame.after(this.note, this.controls);
    box.append(this.log.panel);
    this.start(this.state);
    this.followLink();
    addEventListener('hashchange', ({ newURL }) => newURL === location.href && this.followLink());
  }

  private toolbar(): HTMLElement {
    const { components } = this.data;
    this.picker.append(...components.map(({ name }) => element('option', {}, name)));
    this.picker.addEventListener('change', () =>
      this.start(initialState(components[this.picker.selectedIndex] ?? components[0])),
    );
    const reset = element('button', { type: 'button', class: 'text-button' }, word('reset'));
    reset.addEventListener('click', () => {
      if (linkedState(components)) history.replaceState(null, '', location.href.replace(/#.*/, ''));
      this.start(initialState(this.state.component));
    });
    this.link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      void this.copyLink();
    });
    const title = components.length > 1 ? this.picker : element('b', {}, components[0].name);
    return element('div', { class: 'live-bar' }, title, this.linkStatus, this.link, reset);
  }

  private async copyLink(): Promise<void> {
    history.replaceState(null, '', this.link.href);
    try {
      await navigator.clipboard.writeText(this.link.href);
      this.linkStatus.textContent = word('copied');
    } catch {
      // There is no clipboard API on plain HTTP.
      this.linkStatus.textContent = word('linkInAddressBar');
    }
  }

  private followLink(): void {
    const linked = linkedState(this.data.components);
    if (!linked) return;
    if (linked.state) this.start(linked.state);
    this.linkStatus.textContent = linked.isWhole ? '' : word('linkDoesNotFit');
    // Makes the heading the page's target, which is kept in view while the demos above it grow.
    const { href } = location;
    location.replace(`#${this.box.previousElementSibling?.id}`);
    history.replaceState(null, '', href);
  }

  private start(state: State): void {
    const { component } = state;
    this.state = state;
    this.mounting++;
    this.mainModel = component.props.find(({ name, event }) => event && name === this.data.modelProp)?.name ?? '';
    this.picker.value = component.name;
    this.note.replaceChildren();
    this.log.clear();
    this.sources.clear();
    this.log.panel.hidden = component.events.length === 0 && component.props.every(({ event }) => !event);
    this.controls.replaceChildren(...this.makeControls(state));
    this.describe();
    this.render();
  }

  /** The default slot comes first, and the other slots last. */
  private makeControls({ component, props, slots }: State): HTMLElement[] {
    this.fields.clear();
    for (const control of inOrderOfUse(component.props)) {
      const field = propField(control, (value) => {
        if (READ_ONCE.test(control.name)) this.mounting++;
        this.change(props, control.name, value);
      });
      field?.show(props.get(control.name));
      if (field) this.fields.set(control.name, field);
    }
    const isReact = this.data.framework === 'react';
    const main = isReact ? 'children' : 'default';
    const slotRow = (name: string): HTMLElement => {
      const field = slotField(isReact ? name : `#${name}`, (text) => this.change(slots, name, text || undefined));
      field.show(slots.get(name));
      return field.row;
    };
    const names = Object.keys(component.slots);
    return [
      ...names.filter((name) => name === main).map(slotRow),
      ...group(
        'props',
        [...this.fields.values()].map(({ row }) => row),
      ),
      ...group('slots', names.filter((name) => name !== main).map(slotRow)),
    ];
  }

  private change<T>(values: Map<string, T>, name: string, value: T | undefined): void {
    put(values, name, value);
    this.describe();
    this.render();
  }

  /** Brings the code and the link up to date. */
  private describe(): void {
    const {
      data: { framework },
      state,
    } = this;
    this.code.className = framework === 'react' ? 'language-jsx' : 'language-vue';
    this.code.textContent =
      framework === 'react'
        ? reactSnippet(state.component, state, this.sources)
        : vueSnippet(framework, state.component, state, this.mainModel);
    highlight(this.code);
    this.link.href = linkTo(this.state);
    this.linkStatus.textContent = '';
  }

  private render(): void {
    const { component, props, slots } = this.state;
    const { name, tag, events } = component;
    const values = component.props.map(({ name, kind, event }) => ({ name, kind, event, value: props.get(name) }));
    this.send({
      scene: { mounting: this.mounting, name, tag, props: values, slots: Object.fromEntries(slots), events },
    });
  }

  private receive(message: ToPage): void {
    switch (message.live) {
      case 'ready':
        return this.render();
      case 'event':
        this.log.panel.hidden = false;
        return this.log.add(String(message.name), String(message.text));
      case 'outcome':
        return this.showOutcome(message.outcome, String(message.error ?? ''));
      case 'model':
        this.mainModel = String(message.prop);
        return this.describe();
      case 'value':
        this.sources.set(String(message.prop), message.source);
        return this.takeValue(message.prop, String(message.json));
    }
  }

  private showOutcome(outcome: Outcome, error: string): void {
    if (!Object.hasOwn(NOTES, outcome)) return;
    this.box.dataset.outcome = outcome;
    const text = NOTES[outcome] && word(NOTES[outcome]).replace('%s', () => this.state.component.name);
    this.note.replaceChildren(...(text ? [text] : []), ...(error ? [element('samp', {}, error.slice(0, 400))] : []));
  }

  /** The frame has applied the value already. */
  private takeValue(prop: string, json: string): void {
    const field = this.fields.get(prop);
    if (!field || json.length > LONGEST_VALUE) return;
    const value: unknown = json === '' ? undefined : JSON.parse(json);
    put(this.state.props, prop, value);
    field.show(value);
    this.describe();
  }
}

function put<T>(values: Map<string, T>, name: string, value: T | undefined): void {
  if (value === undefined) values.delete(name);
  else values.set(name, value);
}

function group(title: string, rows: HTMLElement[]): HTMLElement[] {
  return rows.length === 0 ? [] : [element('fieldset', {}, element('legend', {}, word(title)), ...rows)];
}
