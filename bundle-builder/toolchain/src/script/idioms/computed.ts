// Imports whose path is partly computed. Each becomes a choice among the files that it can mean.
import path from 'node:path';
import type { ESTree } from 'rolldown/utils';
import { type Node, plainValue, textPieces } from '../../syntax.ts';
import { type Edits, objectOf } from './edits.ts';
import { escaped, filesMatching, patternFromRoot, relativeTo } from './matching.ts';

const SCRIPT_EXTENSION = /(\/index)?\.([cm]?[jt]sx?|vue|json)$/;
const NEVER_A_MODULE = /\.(d\.[cm]?ts|md)$/;

const PICK = `function __pick(choices, path) {
  if (!Object.prototype.hasOwnProperty.call(choices, path)) throw new Error("Cannot find '" + path + "'");
  return choices[path]();
}`;
const PICK_LATER = 'function __pickLater(choices, path) { return new Promise((done) => done(__pick(choices, path))); }';
const CONTEXT = `function __context(choices) {
  return Object.assign((path) => __pick(choices, path), { keys: () => Object.keys(choices), resolve: (path) => path });
}`;

/** Each value that the path may have, with the specifier of the file that it then means. */
export function choicesFor({ job, file }: Edits, argument: Node): [value: string, specifier: string][] {
  const [first = '', ...rest] = textPieces(argument);
  const [last, query] = rest.pop()?.split('?') ?? [];
  const start = first.slice(0, first.lastIndexOf('/') + 1);
  const base = start.startsWith('/') ? undefined : patternFromRoot(job, `${start}_`, path.dirname(file))?.slice(0, -1);
  if (last === undefined || base === undefined) return [];
  const below = [first.slice(start.length), ...rest, last]
    .map(escaped)
    .join('*')
    .replace(/(?<!\\)\*+/g, '*');
  const lacksExtension = path.extname(`_${last}`) === '';
  const patterns = lacksExtension ? [below, `${below}.*`, `${below}/index.*`] : [below];
  const suffix = query === undefined ? '' : `?${query}`;
  const choices = patterns
    .flatMap((pattern) => filesMatching(job, base + pattern))
    .filter((found) => found !== file && !(lacksExtension && NEVER_A_MODULE.test(found)))
    .flatMap((found) => {
      const value = start + found.slice(base.replace(/\\(.)/g, '$1').length);
      const spellings = lacksExtension
        ? [value, value.replace(SCRIPT_EXTENSION, ''), value.replace(/\.\w+$/, '')]
        : [value];
      return spellings.map((one): [string, string] => [one + suffix, relativeTo(path.dirname(file), found) + suffix]);
    });
  return [...new Map(choices)];
}

/** Puts `__pick` around the argument, which stays as it is, in place of the rest of `whole`. */
export function pick(edits: Edits, whole: Node, argument: Node, choices: [string, string][], later = false): void {
  edits.declare(PICK);
  if (later) edits.declare(PICK_LATER);
  const fields = objectOf(choices.map(([value, code]) => [value, `() => ${code}`]));
  edits.replace({ start: whole.start, end: argument.start }, `${later ? '__pickLater' : '__pick'}(${fields}, `);
  edits.replace({ start: argument.end, end: whole.end }, ')');
}

/** ``import(`./locales/${name}.ts`)`` and `require('./icons/' + name + '.svg')`. */
export function expandComputed(edits: Edits, call: Node, argument: Node, by: 'import' | 'require'): void {
  const choices = choicesFor(edits, argument);
  const loads = choices.map(([value, specifier]): [string, string] => [value, `${by}(${JSON.stringify(specifier)})`]);
  if (loads.length > 0) pick(edits, call, argument, loads, by === 'import');
}

/** webpack's `require.context(folder, recursive, pattern)`. Its lazy modes are left for the package check to refuse. */
export function expandContext(edits: Edits, call: ESTree.CallExpression): void {
  const given = call.arguments.map(plainValue);
  const [folder, recursive = true, pattern = /^\.\//, mode = 'sync'] = given;
  if (given.includes(undefined) || typeof folder !== 'string' || !(pattern instanceof RegExp) || mode !== 'sync')
    return;
  const from = path.dirname(edits.file);
  const base = patternFromRoot(edits.job, `${folder}/_`, from)?.slice(0, -1);
  if (base === undefined) return;
  const fields = filesMatching(edits.job, base + (recursive ? '**' : '*'))
    .map((found) => ({ found, key: relativeTo(base.replace(/\\(.)/g, '$1'), found) }))
    .filter(({ found, key }) => found !== edits.file && key.search(pattern) >= 0 && !NEVER_A_MODULE.test(found))
    .map(({ found, key }): [string, string] => [key, `() => require(${JSON.stringify(relativeTo(from, found))})`]);
  edits.declare(PICK);
  edits.declare(CONTEXT);
  edits.replace(call, `__context(${objectOf(fields)})`);
}
