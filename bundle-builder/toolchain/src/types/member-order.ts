import type TypeScript from 'typescript';
import { ts } from './typescript.ts';

const isAbsent = (member: TypeScript.TypeElement): member is TypeScript.PropertySignature =>
  ts.isPropertySignature(member) && !!member.questionToken && member.type?.kind === ts.SyntaxKind.UndefinedKeyword;

/**
 * In a union of object literals, TypeScript gives each the others' properties as `name?: undefined`. Where it puts one
 * depends on which file of the program first needed that name, and files are emitted in parallel. So they go last, by name.
 */
export function withStableMembers(text: string): string {
  if (!text.includes('?: undefined')) return text;
  const nameOf = ({ name }: TypeScript.PropertySignature): string =>
    text.slice(name.pos, name.end).replace(/^[^]*\s/, '');

  function rewritten(node: TypeScript.Node): string {
    if (ts.isTypeLiteralNode(node)) {
      const { members } = node;
      const absent = members.filter(isAbsent).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
      const ordered = [...members.filter((member) => !isAbsent(member)), ...absent];
      return text.slice(node.pos, members.pos) + ordered.map(rewritten).join('') + text.slice(members.end, node.end);
    }
    let result = '';
    let at = node.pos;
    node.forEachChild((child) => {
      result += text.slice(at, child.pos) + rewritten(child);
      at = child.end;
    });
    return result + text.slice(at, node.end);
  }

  return rewritten(ts.createSourceFile('a.d.ts', text, ts.ScriptTarget.Latest));
}
