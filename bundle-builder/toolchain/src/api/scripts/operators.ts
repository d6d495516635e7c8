import { literal, textOf, UNKNOWN, type Value } from './value.ts';

const LONGEST_TEXT = 10_000;
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
};

/** The globals that are constants. */
export const CONSTANTS = new Map<string, undefined | number>([
  ['undefined', undefined],
  ['Infinity', Infinity],
  ['NaN', NaN],
  ['Number.NaN', NaN],
  ['Number.POSITIVE_INFINITY', Infinity],
  ['Number.NEGATIVE_INFINITY', -Infinity],
  ['Number.MAX_VALUE', Number.MAX_VALUE],
  ['Number.MAX_SAFE_INTEGER', Number.MAX_SAFE_INTEGER],
  ['Number.MIN_SAFE_INTEGER', Number.MIN_SAFE_INTEGER],
]);

export function joined(parts: Value[]): Value {
  if (!parts.every((part) => part.kind === 'literal')) return UNKNOWN;
  const text = parts.map((part) => String(part.value)).join('');
  return text.length > LONGEST_TEXT ? UNKNOWN : literal(text);
}

export function unary(operator: string, operand: Value): Value {
  if (operator === 'void') return literal(undefined);
  if (operand.kind !== 'literal') return UNKNOWN;
  return operator === '!' ? literal(!operand.value) : operator === '-' ? literal(-Number(operand.value)) : UNKNOWN;
}

export function binary(operator: string, left: Value, right: Value): Value {
  if (operator === '+' && (textOf(left) ?? textOf(right)) !== undefined) return joined([left, right]);
  const [a, b] = [left, right].map((side) => (side.kind === 'literal' ? side.value : undefined));
  const apply = ARITHMETIC[operator];
  return apply && typeof a === 'number' && typeof b === 'number' ? literal(apply(a, b)) : UNKNOWN;
}
