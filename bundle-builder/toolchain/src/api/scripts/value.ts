import type * as t from '@babel/types';
import type { Scope, SourceModule } from './modules.ts';

/** A piece of syntax, with the scope in which its names are to be looked up. */
export interface Located<N extends t.Node = t.Node> {
  node: N;
  scope: Scope;
}

export type Lazy = () => Value;

export interface Field {
  value: Lazy;
  /** Where it is written. */
  at: Located;
}

/** What is known of an expression without running it. `open` means that there may be more than was seen. */
export type Value = { at?: Located } & (
  | { kind: 'literal'; value: string | number | boolean | null | undefined | RegExp }
  | { kind: 'array'; items: Value[]; open: boolean }
  | { kind: 'object'; fields: Map<string, Field>; open: boolean; sfc?: SourceModule | undefined }
  | { kind: 'function'; code: Located<t.Function> }
  /** A global, or an import from a package, such as `Object.assign` or `defineComponent`. */
  | { kind: 'foreign'; name: string }
  | { kind: 'unknown' }
);

export type ObjectValue = Extract<Value, { kind: 'object' }>;

export const UNKNOWN: Value = { kind: 'unknown' };

export function literal(value: Extract<Value, { kind: 'literal' }>['value']): Value {
  return { kind: 'literal', value };
}

export function textOf(value: Value | undefined): string | undefined {
  return value?.kind === 'literal' && typeof value.value === 'string' ? value.value : undefined;
}

/** As a literal in single quotes. */
export function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

export function fieldOf(value: Value, name: string): Value | undefined {
  return value.kind === 'object' ? value.fields.get(name)?.value() : undefined;
}

/** The fields of all the values, later ones winning, as `Object.assign` gives them. */
export function merged(values: Value[]): ObjectValue {
  const result: ObjectValue = { kind: 'object', fields: new Map(), open: false };
  for (const value of values) {
    if (value.kind === 'object') {
      value.fields.forEach((field, name) => result.fields.set(name, field));
      result.open ||= value.open;
      result.sfc ??= value.sfc;
    } else if (value.kind !== 'literal') {
      result.open = true;
    }
  }
  return result;
}

export function looksLikeComponent(value: Value | undefined): value is ObjectValue {
  const marks = ['props', 'setup', 'render', 'template', 'mixins', 'extends'];
  return value?.kind === 'object' && (value.sfc !== undefined || marks.some((name) => value.fields.has(name)));
}

/** Computes once. A value that depends on itself is unknown. */
export function lazy(compute: Lazy): Lazy {
  let value: Value | undefined;
  return () => {
    if (value === undefined) {
      value = UNKNOWN;
      value = compute();
    }
    return value;
  };
}

export function sourceOf({ node, scope }: Located): string {
  return scope.module.script.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, ' ');
}

export function nameOf(key: t.Node): string | undefined {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? String(key.value) : undefined;
}
