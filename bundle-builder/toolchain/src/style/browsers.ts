import type { Job } from '../job.ts';
import { Problem } from '../problem.ts';
import { dottedName, parseScript, plainValue } from '../syntax.ts';

/** The browsers of 2018, to match the scripts' target. */
const USUAL = ['chrome >= 64', 'edge >= 79', 'firefox >= 62', 'safari >= 11', 'ios >= 11'];
/** These make browserslist run a module or read a file. */
const REACHES_OUT = /\bextends\b|\bstats\b|browserslist config/i;

export function invalidBrowsers(message: string, hint: string): Problem {
  return new Problem('invalid-browsers', message, hint, { file: 'package.json', line: 1 });
}

/** The library's browserslist queries. A package that they extend is read as syntax. */
export function browserQueries(job: Job): string[] {
  const { browsers } = job.workspace.dialect;
  return browsers.length === 0
    ? USUAL
    : browsers.flatMap((query) =>
        query.startsWith('extends ') ? shared(job, query.slice('extends '.length)) : [query],
      );
}

function shared(job: Job, specifier: string): string[] {
  const file = job.resolver.find(specifier, 'package.json', true);
  const text = file && job.files.text(file);
  const program = text ? parseScript(file?.endsWith('.json') ? `module.exports = ${text}` : text, 'js') : undefined;
  const [value] = (program?.body ?? []).flatMap((node) =>
    node.type === 'ExpressionStatement' &&
    node.expression.type === 'AssignmentExpression' &&
    dottedName(node.expression.left) === 'module.exports'
      ? [plainValue(node.expression.right) as { production?: unknown; defaults?: unknown } | undefined]
      : [],
  );
  const queries = Array.isArray(value) ? value : (value?.production ?? value?.defaults);
  if (Array.isArray(queries) && queries.every((query) => typeof query === 'string' && !REACHES_OUT.test(query)))
    return queries as string[];
  throw invalidBrowsers(
    `The browsers of '${specifier}' cannot be read`,
    'It must be a declared package that exports a plain list. Otherwise, write the browsers out.',
  );
}
