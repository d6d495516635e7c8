import type { Job } from '../job.ts';
import { dottedName, parseScript, walk } from '../syntax.ts';

const VUE_MANIFEST = 'node_modules/vue/package.json';

/**
 * The compiler gives a slot's fallback content as a function, which Vue only calls since 2.6.13. Before that, it shows
 * nothing. So a library that is developed with an older Vue gets the content itself, as its own compiler would give it.
 */
export function forInstalledVue(render: string, job: Job, inputs: Set<string>): string {
  if (!render.includes('._t(')) return render;
  inputs.add(VUE_MANIFEST);
  const { version = '' } = JSON.parse(job.files.text(VUE_MANIFEST)) as { version?: string };
  const program = /^2\.([0-5]\.|6\.(\d|1[0-2])\b)/.test(version) ? parseScript(render, 'ts') : undefined;
  if (!program) return render;
  const cuts: [start: number, end: number][] = [];
  walk(program, (node) => {
    const fallback = node.type === 'CallExpression' && dottedName(node.callee) === '_vm._t' && node.arguments[1];
    const [statement] = fallback && fallback.type === 'FunctionExpression' ? (fallback.body?.body ?? []) : [];
    if (fallback && statement?.type === 'ReturnStatement' && statement.argument)
      cuts.push([fallback.start, statement.argument.start], [statement.argument.end, fallback.end]);
  });
  return cuts
    .sort((a, b) => b[0] - a[0])
    .reduce((code, [start, end]) => code.slice(0, start) + code.slice(end), render);
}
