import { parseSync } from 'rolldown/utils';
import { messageOf, placeAt, Problem } from './problem.ts';
import type { Place } from './protocol.ts';

/** The native compilers crash where a script would throw, some thousands of levels down. */
const MOST_LEVELS = 500;
/** Browsers' own parsers stop nesting at about twice this. */
const MOST_ELEMENTS = 250;
const BRACKETS_AND_TEXT =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|`[^`]*`?|[([{}\])]/g;

export function tooDeep(place: Place): Problem {
  return new Problem(
    'nested-too-deep',
    'The code is nested too deeply to be compiled',
    'Flatten it, and check for a mixin or a function that calls itself without end.',
    place,
  );
}

export function isStackOverflow(error: unknown): boolean {
  return !(error instanceof Problem) && /Maximum call stack size exceeded|Stack Overflow$/m.test(messageOf(error));
}

/** The place of the first bracket that is nested too deeply, outside strings and comments. */
export function excessNesting(file: string, code: string): Place | undefined {
  let depth = 0;
  for (const { 0: token, index } of code.length > MOST_LEVELS ? code.matchAll(BRACKETS_AND_TEXT) : []) {
    if (token === ')' || token === ']' || token === '}') depth = Math.max(0, depth - 1);
    else if ('([{'.includes(token) && ++depth > MOST_LEVELS) return placeAt(file, code, index);
  }
  return undefined;
}

interface Element {
  children?: unknown;
  loc: { start: { line: number } };
}

/** Throws if a template's elements are nested too deeply. */
export function checkTemplateDepth(file: string, template: Element | undefined): void {
  let level = template ? [template] : [];
  for (let depth = 0; level[0]; depth++) {
    if (depth > MOST_ELEMENTS) throw tooDeep({ file, line: level[0].loc.start.line });
    level = level.flatMap(({ children }) => (Array.isArray(children) ? (children as Element[]) : []));
  }
}

/**
 * Thousands of chained operators have no brackets to count, and crash the native parser. Parsing a long script here
 * first makes that happen while it is known which file it is.
 */
export function parseIfLong(code: string, lang: 'js' | 'ts'): void {
  if (code.length > 20_000) parseSync(`code.${lang}`, code, { lang });
}
