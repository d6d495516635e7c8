import { traverseFast } from '@babel/types';
import type { Prop } from '../protocol.ts';
import type { Evaluator } from './evaluator.ts';
import { memberAt } from './facts.ts';
import { type Alternative, alternativesOf, quoted, referenceOf, type TypeMember } from './types.ts';
import { fieldOf, type Located, nameOf, sourceOf, textOf, type Value } from './value.ts';

const CONSTRUCTOR_TYPES: Record<string, string> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Symbol: 'symbol',
  BigInt: 'bigint',
  Object: 'object',
  Array: 'unknown[]',
};

/** A prop from its runtime declaration: a constructor, a list of them, or an object of options. */
export function runtimeProp(
  evaluator: Evaluator,
  name: string,
  declaration: Value | undefined,
  at: Located | undefined,
): Prop {
  const option = (key: string): Value | undefined => declaration && fieldOf(declaration, key);
  const type = declaration?.kind === 'object' ? option('type') : declaration;
  const alternatives = type ? typeOf(type) : [];
  const required = option('required');
  return {
    ...memberAt(name, at),
    ...typeFacts(
      alternatives.some((one) => one.literal)
        ? alternatives
        : (allowedValues(evaluator, option('validator')) ?? alternatives),
    ),
    defaultValue: defaultOf(option('default'), alternatives),
    required: required?.kind === 'literal' && required.value === true,
  };
}

/** A prop from a member of the type given to `defineProps`. */
export function typedProp({ name, type, optional, at }: TypeMember, initial: Value | undefined): Prop {
  const alternatives = type ? alternativesOf(type) : [];
  return {
    ...memberAt(name, at),
    ...typeFacts(alternatives),
    defaultValue: defaultOf(initial, alternatives),
    required: !optional,
  };
}

export function typeFacts(alternatives: Alternative[]): Pick<Prop, 'type' | 'values'> {
  return {
    type: [...new Set(alternatives.map((one) => one.text))].join(' | ') || undefined,
    values: [...new Set(alternatives.flatMap((one) => one.literal ?? []))],
  };
}

function typeOf(type: Value): Alternative[] {
  const { cast } = type;
  const returned = cast?.node.type === 'TSFunctionType' ? cast.node.typeAnnotation?.typeAnnotation : undefined;
  const stated = cast && (returned ? { node: returned, scope: cast.scope } : referenceOf(cast)?.args[0]);
  const alternatives = stated ? alternativesOf(stated) : [];
  // A helper's type parameter that the caller left to inference says less than the constructor does.
  if (alternatives.length > 0 && !alternatives.some((one) => /^(unknown|T\[\])$/.test(one.text))) return alternatives;
  if (type.kind === 'array') return type.items.flatMap(typeOf);
  return type.kind === 'foreign' ? [{ text: CONSTRUCTOR_TYPES[type.name] ?? type.name }] : [];
}

/** The strings of a validator that is no more than `['s', 'm'].includes(value)`. */
function allowedValues(evaluator: Evaluator, validator: Value | undefined): Alternative[] | undefined {
  if (validator?.kind !== 'function' || /\|\||&&|\bif\b|![^=]|=== -1|< 0/.test(sourceOf(validator.code)))
    return undefined;
  let allowed: Alternative[] | undefined;
  traverseFast(validator.code.node.body, (node) => {
    if (node.type !== 'MemberExpression' || !/^(includes|indexOf)$/.test(nameOf(node.property) ?? '')) return;
    const list = evaluator.evaluate(node.object, validator.code.scope);
    const texts = list.kind === 'array' && !list.open ? list.items.map(textOf) : [undefined];
    if (texts.every((text) => text !== undefined)) allowed = texts.map(quoted);
  });
  return allowed;
}

/** As source text. For a factory, that of what it returns. */
function defaultOf(value: Value | undefined, type: Alternative[]): string | undefined {
  if (value?.kind === 'literal') {
    return typeof value.value === 'string'
      ? quoted(value.value).text
      : value.value === undefined
        ? undefined
        : String(value.value);
  }
  if (value?.kind === 'function' && !type.some((one) => /^Function$|=>/.test(one.text))) {
    const { node, scope } = value.code;
    const [only, ...more] = node.body.type === 'BlockStatement' ? node.body.body : [node.body];
    const returned = only?.type === 'ReturnStatement' ? only.argument : only;
    if (more.length === 0 && returned && !/Statement|Declaration/.test(returned.type))
      return sourceOf({ node: returned, scope });
  }
  return value?.at && sourceOf(value.at);
}
