// What to show and insert, with no reference to the editor.
import type { Component, Member, Prop } from './libraries.ts';
import type { Place } from './place.ts';

export interface Completion {
  label: string;
  kind: 'tag' | 'prop' | 'event' | 'value';
  /** In the syntax of snippets. */
  snippet: string;
  detail: string;
  description: string;
}

export interface Hover {
  component: Component;
  title: string;
  description: string;
}

const camel = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
const capital = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const literal = (text: string): string => text.replace(/[$}\\]/g, '\\$&');
const folded = (name: string): string => name.replace(/-/g, '').toLowerCase();
const propOf = (attribute: string): string =>
  folded(attribute.replace(/^v-model(\.|$).*/, 'modelValue').replace(/^(v-bind:|v-model:|:)|\..*/g, ''));

/** By its tag in either spelling, or by its export. */
function find(components: Component[], written: string): Component | undefined {
  return (
    components.find(({ tag }) => written === tag || written === capital(camel(tag))) ??
    components.find(({ symbol }) => written === symbol)
  );
}

/** A Vue template cannot use React's components. */
const usable = (components: Component[], jsx: boolean): Component[] => components.filter(({ react }) => jsx || !react);

export function hover(all: Component[], place: Place, jsx: boolean): Hover | undefined {
  const component = find(usable(all, jsx), place.tag);
  if (!component || place.part === 'value') return undefined;
  if (place.part !== 'attribute') return { component, title: `<${component.tag}>`, description: component.description };
  const prop = component.props.find(({ name }) =>
    component.react ? name === place.attribute : folded(name) === propOf(place.attribute),
  );
  const event = component.events.find(
    (one) => folded(listener(one, jsx)) === folded(place.attribute.replace(/\..*/, '')),
  );
  const member = prop ?? event;
  return member && { component, title: prop ? signature(prop) : member.name, description: member.description ?? '' };
}

export function completions(all: Component[], place: Place, jsx: boolean): Completion[] {
  const components = usable(all, jsx);
  if (place.part === 'tag')
    return components.map((component) => tagCompletion(component, jsx, /^[A-Z]/.test(place.tag)));
  const { props = [], events = [] } = (place.part !== 'closing' && find(components, place.tag)) || {};
  if (place.part === 'value') {
    const bound = /^(v-bind)?:/.test(place.attribute);
    const prop = props.find(({ name }) => folded(name) === propOf(place.attribute));
    return (prop?.values ?? []).map((value) => {
      const label = bound && !prop?.type.split(' | ').includes(value) ? `'${value}'` : value;
      return { label, kind: 'value', snippet: literal(label), detail: '', description: '' };
    });
  }
  const written = place.written.map(propOf);
  const unwritten = props.filter(({ name }) => !written.includes(folded(name)));
  return [
    ...unwritten.map((prop): Completion => {
      const snippet = attribute(prop, events, jsx, place.attribute.startsWith(':'));
      return {
        label: snippet.replace(/=.*/, ''),
        kind: 'prop',
        snippet,
        detail: signature(prop),
        description: prop.description ?? '',
      };
    }),
    ...events.map((event): Completion => {
      const label = listener(event, jsx);
      return {
        label,
        kind: 'event',
        snippet: literal(label) + (jsx ? '={$1}' : '="$1"'),
        detail: '',
        description: event.description ?? '',
      };
    }),
  ];
}

function tagCompletion(component: Component, jsx: boolean, pascal: boolean): Completion {
  const label = jsx && component.symbol ? component.symbol : pascal ? capital(camel(component.tag)) : component.tag;
  const attributes = component.props.filter(({ name }) => !component.react || name !== 'children');
  const first = attributes.find(({ required }) => required) ?? attributes[0];
  const start = first
    ? `${literal(label)} ${attribute(first, component.events, jsx, first.type === 'boolean')}`
    : literal(label);
  return {
    label,
    kind: 'tag',
    snippet: `${start}>$0</${literal(label)}>`,
    detail: `${component.packageName} ${component.version}`,
    description: component.description,
  };
}

/** With the cursor in its value. A boolean needs none, unless it is to be bound. */
function attribute(prop: Prop, events: Member[], jsx: boolean, bound: boolean): string {
  const value = jsx ? '{$1}' : '"$1"';
  if (events.some(({ name }) => name === `update:${camel(prop.name)}`))
    return `v-model${prop.name === 'model-value' ? '' : `:${literal(jsx ? camel(prop.name) : prop.name)}`}=${value}`;
  const name = literal(jsx && !/^(aria|data)-/.test(prop.name) ? camel(prop.name) : prop.name);
  if (!bound && prop.type === 'boolean') return name;
  if (!bound && /(^|\| )(string\b(?!\[)|'|any$)/.test(prop.type)) return `${name}="$1"`;
  return `${jsx ? '' : ':'}${name}=${value}`;
}

function listener({ name }: Member, jsx: boolean): string {
  return jsx ? `on${capital(camel(name))}` : `@${name}`;
}

function signature(prop: Prop): string {
  return `${prop.name}${prop.required ? '' : '?'}: ${prop.type}${prop.default === undefined ? '' : ` = ${prop.default}`}`;
}
