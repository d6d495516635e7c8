import path from 'node:path';
import picomatch from 'picomatch';
import type { ESTree } from 'rolldown/utils';
import { Problem } from '../../problem.ts';
import { dottedName, plainValue } from '../../syntax.ts';
import { type Edits, objectOf } from './edits.ts';
import { filesMatching, patternFromRoot, relativeTo } from './matching.ts';

interface Options {
  eager?: boolean;
  import?: string;
  query?: string | Record<string, string>;
  as?: string;
  base?: string;
  exhaustive?: boolean;
}

const OPTION_TYPES: Record<string, string[]> = {
  eager: ['boolean'],
  import: ['string'],
  query: ['string', 'object'],
  as: ['string'],
  base: ['string'],
  exhaustive: ['boolean'],
};

function refusal(message: string, hint: string): Problem {
  return new Problem('unsupported-glob', `import.meta.glob ${message}`, hint);
}

function argumentsOf(call: ESTree.CallExpression): { patterns: string[]; options: Options } {
  const [first, second] = call.arguments;
  const patterns = [plainValue(first)].flat();
  const options = second ? plainValue(second) : {};
  if (!patterns.every((pattern) => typeof pattern === 'string') || typeof options !== 'object' || options === null)
    throw refusal('takes only literals', 'Write the patterns and the options out in the call.');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, name) || !OPTION_TYPES[name]?.includes(typeof value))
      throw refusal(`cannot use the option '${name}'`, `The options are ${Object.keys(OPTION_TYPES).join(', ')}.`);
  }
  const called = dottedName(call.callee) ?? '';
  const implied = {
    ...(called.includes('Eager') && { eager: true }),
    ...(called.endsWith('Default') && { import: 'default' }),
  };
  return { patterns, options: { ...implied, ...options } };
}

/** Replaces a call of Vite's `import.meta.glob` with the object that it stands for. */
export function expandGlob(edits: Edits, call: ESTree.CallExpression): void {
  const { job, file } = edits;
  const { patterns, options } = argumentsOf(call);
  const root = job.workspace.packageFolder;
  const folder = path.join(options.base?.startsWith('/') ? root : path.dirname(file), `./${options.base ?? ''}`);
  const fromRoot = (pattern: string): string => {
    const found = pattern.startsWith('**') ? pattern : patternFromRoot(job, pattern, folder);
    if (found === undefined) throw refusal(`cannot follow '${pattern}'`, "Start it with './', '/' or an alias.");
    return found;
  };
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const unwanted = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const isUnwanted = picomatch(unwanted.map(fromRoot), { dot: true });
  const files = [...new Set(wanted.flatMap((pattern) => filesMatching(job, fromRoot(pattern), options.exhaustive)))]
    .filter((found) => found !== file && !isUnwanted(found))
    .sort();
  if (files.length === 0) {
    const hint = 'Check the pattern, and that the files are committed.';
    edits.warn('empty-glob', `No file matches '${wanted.join("', '")}'`, hint, wanted[0] ?? 'import.meta.glob');
  }

  const isRelative = options.base !== undefined || wanted.every((pattern) => pattern.startsWith('.'));
  const query = typeof options.query === 'object' ? new URLSearchParams(options.query) : (options.query ?? options.as);
  const name = options.import ?? (/^(raw|url)$/.test(options.as ?? '') ? 'default' : '*');
  const fields = files.map((found): [string, string] => {
    const specifier = relativeTo(path.dirname(file), found) + (query ? String(query).replace(/^\??/, '?') : '');
    const picked = name === '*' ? '' : `.then((module) => module[${JSON.stringify(name)}])`;
    return [
      isRelative ? relativeTo(folder, found) : `/${path.relative(`/${root}`, `/${found}`)}`,
      options.eager ? edits.imported(specifier, name) : `() => import(${JSON.stringify(specifier)})${picked}`,
    ];
  });
  edits.replace(call, `/* @__PURE__ */ Object.assign(${objectOf(fields)})`);
}
