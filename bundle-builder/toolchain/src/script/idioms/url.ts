import path from 'node:path';
import type { ESTree } from 'rolldown/utils';
import { Problem } from '../../problem.ts';
import { isDependency } from '../../resolver.ts';
import { dottedName, type Node, textPieces } from '../../syntax.ts';
import { choicesFor, pick } from './computed.ts';
import type { Edits } from './edits.ts';
import { relativeTo } from './matching.ts';

/** Makes `new URL('./file', import.meta.url)` the URL of the file inlined. A worker's script is bundled first. */
export function inlineUrl(edits: Edits, url: ESTree.NewExpression, parent: Node | undefined): void {
  const [argument] = url.arguments;
  if (!argument) return;
  const user = parent?.type === 'NewExpression' ? dottedName(parent.callee)?.replace(/.*\./, '') : undefined;
  const urlOf = (specifier: string, fragment = ''): string => {
    // A worker from a data URL would have no origin, and so no storage. A shared one needs the same URL in every tab.
    if (user === 'Worker') return `${edits.imported(`${specifier}?worker-blob`)}()`;
    const inlined = edits.imported(`${specifier}?${user === 'SharedWorker' ? 'worker&url' : 'url'}`);
    return `new URL(${inlined}${fragment && ` + ${JSON.stringify(fragment)}`})`;
  };
  const [written = '', ...rest] = textPieces(argument);
  if (/^[a-z][\w+.-]*:/i.test(written)) return edits.replace({ start: argument.end, end: url.end }, ')');
  if (rest.length > 0) {
    const choices = choicesFor(edits, argument).map(([value, file]): [string, string] => [
      value,
      urlOf(file.replace(/\?.*/, '')),
    ]);
    if (choices.length > 0) pick(edits, url, argument, choices);
    return;
  }

  const { job, file } = edits;
  const reference = written.replace(/[?#].*/, '');
  const beside = [reference, reference.replaceAll('%20', ' ')].map((one) => path.join(path.dirname(file), one));
  const found = reference.startsWith('/')
    ? undefined
    : (beside.find((one) => job.files.exists(one)) ?? job.resolver.find(reference, file));
  const isFolder = /(^|\/)\.{0,2}$/.test(reference);
  if (found !== undefined && !isFolder) {
    edits.replace(url, urlOf(relativeTo(path.dirname(file), found), /#.*/.exec(written)?.[0]));
  } else if (!isDependency(file)) {
    const hint =
      'A package cannot know where an app serves it from. Name a file of the library, which is then inlined.';
    throw new Problem(
      'missing-import',
      `The URL '${written}' names no file of the library`,
      hint,
      edits.placeOf(written),
    );
  }
}
