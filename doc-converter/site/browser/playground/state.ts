import type { ControlKind } from '../stage/messages.ts';

/** Java's `Control` describes the fields. */
export interface Control {
  name: string;
  kind: ControlKind;
  type: string;
  choices: unknown[];
  takesNumbers: boolean;
  required: boolean;
  defaultText: string;
  initial?: unknown;
  event?: string;
}

/** Java's `Playground.Playable` describes the fields. */
export interface Playable {
  name: string;
  tag: string;
  element: string;
  importLine: string;
  props: Control[];
  slots: Record<string, string>;
  events: string[];
}

/** The props that are set, and the slots that have text. */
export interface State {
  component: Playable;
  props: Map<string, unknown>;
  slots: Map<string, string>;
}

const LINK = '#playground=';

export function initialState(component: Playable): State {
  const props = component.props.filter(({ initial }) => initial !== undefined);
  return {
    component,
    props: new Map(props.map(({ name, initial }) => [name, initial])),
    slots: new Map(Object.entries(component.slots).filter(([, text]) => text !== '')),
  };
}

/** In the fragment, which is never sent to a server. */
export function linkTo({ component, props, slots }: State): string {
  const json = JSON.stringify({
    component: component.name,
    props: Object.fromEntries(props),
    slots: Object.fromEntries(slots),
  });
  return (
    location.href.replace(/#.*/, '') +
    LINK +
    encodeURIComponent(json).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)
  );
}

/**
 * The state in the page's URL, with only the members that the component has. Undefined if the URL is no playground's
 * link. `isWhole` is false if any of it had to be left out.
 */
export function linkedState(components: Playable[]): { state: State | undefined; isWhole: boolean } | undefined {
  if (!location.hash.startsWith(LINK)) return undefined;
  try {
    const linked = JSON.parse(decodeURIComponent(location.hash.slice(LINK.length))) as Record<string, unknown>;
    const component = components.find(({ name }) => name === linked.component);
    if (!component) return { state: undefined, isWhole: false };
    const [allProps, allSlots] = [Object.entries(linked.props ?? {}), Object.entries(linked.slots ?? {})];
    const props = allProps.filter(([name]) => component.props.some((prop) => prop.name === name));
    const slots = allSlots.filter(([name, text]) => Object.hasOwn(component.slots, name) && typeof text === 'string');
    return {
      state: { component, props: new Map(props), slots: new Map(slots as [string, string][]) },
      isWhole: props.length + slots.length === allProps.length + allSlots.length,
    };
  } catch {
    return { state: undefined, isWhole: false };
  }
}
