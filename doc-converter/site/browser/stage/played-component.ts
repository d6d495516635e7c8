import { tellPage } from './channel.ts';
import type { Host, Rendering } from './framework.ts';
import type { Scene, ValueSource } from './messages.ts';
import { describe, toJson } from './values.ts';

/** Long enough for a component to start the transition that shows it. */
const SETTLE_MILLISECONDS = 400;

/**
 * A link sets the props and the slots' text. Some components put a prop into the page as HTML, or take a tag's name from
 * one, so from here on the frame runs no script but those that it has loaded.
 */
export function forbidNewScripts(): void {
  const content = "script-src 'unsafe-eval'; worker-src blob: data:; object-src 'none'";
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
  );
}

/** Renders a playground's scene, and tells the page of events, bound values and whether anything can be seen. */
export class PlayedComponent {
  private readonly host: Host;
  /** The values that the component has emitted. The page has only their JSON, in which a `Date` is a string. */
  private readonly emitted = new Map<string, { json: string | undefined; value: unknown }>();
  private mounting = -1;
  private key = 0;
  private hasFailed = false;
  private timer: number | undefined;

  constructor(host: Host) {
    this.host = host;
  }

  show(scene: Scene): void {
    if (scene.mounting !== this.mounting) this.emitted.clear();
    if (scene.mounting !== this.mounting || this.hasFailed) this.key++;
    this.mounting = scene.mounting;
    this.hasFailed = false;
    dispatchEvent(new Event('nuthatch-retry'));
    const found = this.host.find(scene.name, scene.tag);
    if (!found) {
      clearTimeout(this.timer);
      this.host.showDemo(undefined, this.key);
      return tellPage({ live: 'outcome', outcome: 'missing' });
    }
    const { model } = found;
    if (model) tellPage({ live: 'model', prop: model.prop });
    const props = scene.props.map((prop) => (prop.name === model?.prop ? { ...prop, event: model.event } : prop));
    const values = props.map((prop): [string, unknown] => [prop.name, this.valueOf(prop)]);
    this.render({ ...scene, props }, Object.fromEntries(values.filter(([, value]) => value !== undefined)));
  }

  /** Only the first error counts, since the others follow from it. */
  fail(error: unknown): void {
    console.warn(error);
    if (this.hasFailed) return;
    this.hasFailed = true;
    tellPage({ live: 'outcome', outcome: 'failed', error: error instanceof Error ? error.message : String(error) });
  }

  private valueOf({ name, kind, value }: Scene['props'][number]): unknown {
    const emitted = this.emitted.get(name);
    if (emitted && emitted.json === toJson(value)) return emitted.value;
    if (value === undefined) return undefined;
    if (kind === 'function') return () => undefined;
    return kind === 'date' && typeof value === 'string' ? new Date(value) : value;
  }

  private render(scene: Scene, props: Record<string, unknown>): void {
    const listeners: Rendering['listeners'] = {};
    let current = props;
    const draw = (): void => {
      this.host.showComponent({ ...scene, props: current, listeners }, this.key);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        if (!this.hasFailed) tellPage({ live: 'outcome', outcome: isAnythingVisible() ? 'shown' : 'empty' });
      }, SETTLE_MILLISECONDS);
    };
    for (const name of new Set([...scene.events, ...scene.props.flatMap(({ event }) => event ?? [])])) {
      const bound = scene.props.find(({ event }) => event === name);
      listeners[name] = (...values) => {
        tellPage({ live: 'event', name, text: values.map((value) => describe(value)).join(', ') });
        const value = bound && this.host.boundValue ? this.host.boundValue(bound.name, values) : values[0];
        // A native `input` event is no new value.
        if (!bound || value instanceof Event || Object.is(value, current[bound.name])) return;
        const json = toJson(value);
        this.emitted.set(bound.name, { json, value });
        tellPage({ live: 'value', prop: bound.name, json: json ?? '', source: sourceOf(value, values) });
        current = { ...current, [bound.name]: value };
        draw();
      };
    }
    draw();
  }
}

function sourceOf(value: unknown, [first, second]: unknown[]): ValueSource {
  return Object.is(value, first) ? 'first' : Object.is(value, second) ? 'second' : 'target';
}

/** Inside the host, or in a popup that was moved to the body. */
function isAnythingVisible(): boolean {
  const parts = document.querySelectorAll('.nuthatch-played > div *, body > :not(#app), body > :not(#app) *');
  const hasText = document.querySelector<HTMLElement>('.nuthatch-played')?.innerText.trim();
  return (
    Boolean(hasText) ||
    [...parts].some((part) => {
      const { width, height } = part.getBoundingClientRect();
      return width > 0 && height > 0;
    })
  );
}
