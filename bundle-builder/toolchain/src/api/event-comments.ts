import { type ESTree, parseSync } from 'rolldown/utils';
import type { Job } from '../job.ts';
import { parseSfc } from '../script/sfc.ts';
import { dottedName, type Node, plainValue, walk } from '../syntax.ts';
import { commentOf } from './comment.ts';
import type { Member } from './protocol.ts';

/**
 * The doc comments in `defineEmits`, which reach neither the declarations nor the compiled script. Takes the source
 * file of each component by its name.
 */
export function readEventComments(files: Record<string, string>, job: Job): Record<string, Member[]> {
  const commented = Object.entries(files).filter(
    ([, file]) => file.endsWith('.vue') && job.files.text(file).includes('/**'),
  );
  return Object.fromEntries(commented.map(([component, file]) => [component, eventsIn(job, file)]));
}

function eventsIn(job: Job, file: string): Member[] {
  const { script, scriptSetup } = parseSfc(job, file, job.files.text(file));
  if (!scriptSetup?.content.includes('defineEmits')) return [];
  const code = `${script?.content ?? ''};${scriptSetup.content}`;
  const { program, comments } = parseSync(scriptSetup.lang === 'ts' ? 'code.ts' : 'code.tsx', code);
  const before = new Map(comments.map(({ end, value }) => [end + code.slice(end).search(/\S/), value]));
  const types = new Map<string, Node>();
  const declarations = new Set<Node>();
  walk(program, (node) => {
    if (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') types.set(node.id.name, node);
    else if (node.type === 'CallExpression' && dottedName(node.callee) === 'defineEmits') declarations.add(node);
  });
  const events: Member[] = [];
  for (const declaration of declarations) {
    walk(declaration, (node) => {
      const named = node.type === 'Identifier' ? types.get(node.name) : undefined;
      if (named) declarations.add(named);
      const comment = before.get(node.start);
      for (const name of comment === undefined ? [] : namesOf(node))
        if (typeof name === 'string') events.push({ kind: 'event', name, ...commentOf(comment) });
    });
  }
  return events;
}

function namesOf(node: Node): unknown[] {
  if ('key' in node) return [dottedName(node.key) ?? plainValue(node.key)];
  if (node.type !== 'TSCallSignatureDeclaration') return [plainValue(node)];
  const type = (node.params[0] as { typeAnnotation?: ESTree.TSTypeAnnotation | null } | undefined)?.typeAnnotation;
  const literals = type?.typeAnnotation.type === 'TSUnionType' ? type.typeAnnotation.types : [type?.typeAnnotation];
  return literals.map((one) => (one?.type === 'TSLiteralType' ? plainValue(one.literal) : undefined));
}
