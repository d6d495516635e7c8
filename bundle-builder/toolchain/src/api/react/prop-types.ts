import type * as t from '@babel/types';
import { commentOf } from '../comment.ts';
import type { Member } from '../protocol.ts';
import type { Evaluator } from '../scripts/evaluator.ts';
import type { Scope } from '../scripts/modules.ts';
import { type Located, nameOf, quoted } from '../scripts/value.ts';
import { calleeName } from './trace.ts';

const TYPES: Record<string, string> = {
  string: 'string',
  number: 'number',
  bool: 'boolean',
  symbol: 'symbol',
  func: 'Function',
  node: 'ReactNode',
  element: 'ReactElement',
  elementType: 'ElementType',
  array: 'unknown[]',
  arrayOf: 'unknown[]',
  object: 'object',
  objectOf: 'object',
  shape: 'object',
  exact: 'object',
};

/** The props that a component's `propTypes` declare, which is all that a library in plain JavaScript says of them. */
export function propTypesIn(evaluator: Evaluator, { node, scope }: Located): Member[] {
  const object = evaluator.evaluate(node, scope);
  return [...(object.kind === 'object' ? object.fields : [])].map(([name, { at }]) => {
    const written = at.node.type === 'ObjectProperty' ? at.node.value : at.node;
    const required = written.type === 'MemberExpression' && nameOf(written.property) === 'isRequired';
    const alternatives = alternativesIn(evaluator, required ? written.object : written, at.scope);
    const isKnown = alternatives.every(({ text }) => text !== undefined);
    return {
      kind: 'prop',
      name,
      ...commentOf(at.node.leadingComments?.at(-1)?.value),
      type: isKnown ? alternatives.map(({ text }) => text).join(' | ') : undefined,
      values: alternatives.flatMap(({ value }) => value ?? []),
      required,
    };
  });
}

function alternativesIn(
  evaluator: Evaluator,
  node: t.Node,
  scope: Scope,
): { text?: string | undefined; value?: string }[] {
  const [list] = node.type === 'CallExpression' ? node.arguments : [];
  const name = calleeName(node.type === 'CallExpression' ? node.callee : node);
  if (name === 'oneOfType' && list?.type === 'ArrayExpression')
    return list.elements.flatMap((one) => (one ? alternativesIn(evaluator, one, scope) : []));
  const options = name === 'oneOf' && list ? evaluator.evaluate(list, scope) : undefined;
  if (options?.kind !== 'array' || options.open)
    return [{ text: Object.hasOwn(TYPES, name) ? TYPES[name] : undefined }];
  return options.items.map((item) => {
    if (item.kind !== 'literal') return {};
    const value = String(item.value);
    if (typeof item.value === 'string') return { text: quoted(value), value };
    return typeof item.value === 'number' ? { text: value, value } : { text: value };
  });
}
