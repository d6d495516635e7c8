import type TypeScript from 'typescript';
import { ts } from './typescript.ts';

/**
 * The script of a generic component is the body of a function, and declarations cannot name the types declared there.
 * TypeScript writes a local alias out in full but gives up on a local interface, so each becomes an alias.
 */
export function withLocalInterfacesAsAliases(script: string, kind: TypeScript.ScriptKind): string {
  const file = ts.createSourceFile('component', script, ts.ScriptTarget.Latest, true, kind);
  const found: TypeScript.InterfaceDeclaration[] = [];
  const visit = (node: TypeScript.Node): void => {
    if (ts.isInterfaceDeclaration(node) && ts.isBlock(node.parent)) found.push(node);
    else node.forEachChild(visit);
  };
  visit(file);
  return found.reduceRight((text, node) => {
    const parameters = node.typeParameters ? `<${node.typeParameters.map((one) => one.getText()).join(', ')}>` : '';
    const members = script.slice(node.members.pos - 1, node.end);
    const own = node.members.flatMap(({ name }) =>
      name && !ts.isComputedPropertyName(name) ? [JSON.stringify(name.text)] : [],
    );
    // An interface's own member replaces an inherited one, where an intersection would combine the two.
    const bases = (node.heritageClauses ?? []).flatMap(({ types }) =>
      types.map((base) => (own.length > 0 ? `Omit<${base.getText()}, ${own.join(' | ')}> & ` : `${base.getText()} & `)),
    );
    return `${text.slice(0, node.getStart())}type ${node.name.text}${parameters} = ${bases.join('')}${members};${text.slice(node.end)}`;
  }, script);
}
