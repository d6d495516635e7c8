import type TypeScript from 'typescript';
import { ts } from '../../types/typescript.ts';
import { commentOf } from '../comment.ts';
import type { Comment } from '../protocol.ts';

/** The doc comment of the first of its declarations that has one. */
export function docCommentOf(of: TypeScript.Symbol | TypeScript.Signature): Comment {
  const declarations = 'parameters' in of ? [of.declaration] : (of.declarations ?? []);
  const [block] = declarations.flatMap((one) => (one ? docBlockOf(one) : []));
  return block ?? {};
}

/** None, or the last one before the node. */
export function docBlockOf(node: TypeScript.Node): Comment[] {
  return ts
    .getJSDocCommentsAndTags(node)
    .filter(ts.isJSDoc)
    .slice(-1)
    .map((block) => commentOf(block.getSourceFile().text.slice(block.pos + '/*'.length, block.end - '*/'.length)));
}
