import { traverseFast } from '@babel/types';
import type { Member } from '../protocol.ts';
import type { Evaluator } from './evaluator.ts';
import { fieldOf, nameOf, quoted, sourceOf, textOf, type Value } from './value.ts';

const CONSTRUCTOR_TYPES: Record<string, string> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Symbol: 'symbol',
  BigInt: 'bigint',
  Object: 'object',
  Array: 'unknown[]',
};
const LONGEST_DEFAULT = 300;
const DEEPEST_DEFAULT = 6;

/** What a prop's runtime declaration says: a constructor, a list of them, or an object of options. */
export function runtimeProp(evaluator: Evaluator, declaration: Value | undefined): Partial<Member> {
  const option = (key: string): Value | undefined => declaration && fieldOf(declaration, key);
  const types = typeOf(declaration?.kind === 'object' ? option('type') : declaration);
  const values = allowedValues(evaluator, option('validator'));
  const required = option('required');
  const isRead =
    declaration?.kind === 'object' ? !declaration.open || option('default') : declaration?.kind !== 'unknown';
  return {
    type: (values?.map(quoted) ?? types).join(' | ') || undefined,
    values: values ?? [],
    required: required?.kind === 'literal' && required.value === true,
    initial: isRead ? initialOf(evaluator, option('default'), types.join() === 'Function') : undefined,
  };
}

function typeOf(type: Value | undefined): string[] {
  if (type?.kind === 'array') return type.items.flatMap(typeOf);
  return type?.kind === 'foreign' ? [CONSTRUCTOR_TYPES[type.name] ?? type.name] : [];
}

/** The strings of a validator that is no more than `['s', 'm'].includes(value)`. */
function allowedValues(evaluator: Evaluator, validator: Value | undefined): string[] | undefined {
  if (validator?.kind !== 'function' || /\|\||&&|\bif\b|![^=]|=== -1|< 0/.test(sourceOf(validator.code)))
    return undefined;
  let allowed: string[] | undefined;
  traverseFast(validator.code.node.body, (node) => {
    if (node.type !== 'MemberExpression' || !/^(includes|indexOf)$/.test(nameOf(node.property) ?? '')) return;
    const list = evaluator.evaluate(node.object, validator.code.scope);
    const texts = list.kind === 'array' && !list.open ? list.items.map(textOf) : [undefined];
    if (texts.every((text) => text !== undefined)) allowed = texts;
  });
  return allowed;
}

/** As in Vue, a function makes the default unless the prop itself is a function. */
export function initialOf(evaluator: Evaluator, value: Value | undefined, isFunction: boolean): Member['initial'] {
  const made = value?.kind === 'function' && !isFunction && value.code.node.params.length === 0;
  const initial = made ? evaluator.call(value, []) : value;
  if (!initial || (initial.kind === 'literal' && initial.value === undefined)) return { plain: true };
  const text = plainText(initial, 0);
  if (text !== undefined) return { text, plain: true };
  const code = initial.at ?? value?.at;
  const source = code ? sourceOf(code).replace(/\/\* ?[@#]__PURE__ ?\*\/ ?/g, '') : '';
  return { text: source.length > LONGEST_DEFAULT ? `${source.slice(0, LONGEST_DEFAULT)}…` : source, plain: false };
}

/** Literals, and arrays and objects of them, in one spelling. */
function plainText(value: Value, depth: number): string | undefined {
  if (value.kind === 'literal') return typeof value.value === 'string' ? quoted(value.value) : String(value.value);
  if (!('open' in value) || value.open || depth > DEEPEST_DEFAULT) return undefined;
  const texts =
    value.kind === 'array'
      ? value.items.map((item) => plainText(item, depth + 1))
      : [...value.fields]
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([name, field]) => {
            const text = plainText(field.value(), depth + 1);
            return text && `${/^[\w$]+$/.test(name) ? name : quoted(name)}: ${text}`;
          });
  if (texts.includes(undefined)) return undefined;
  return value.kind === 'array' ? `[${texts.join(', ')}]` : texts.length > 0 ? `{ ${texts.join(', ')} }` : '{}';
}
