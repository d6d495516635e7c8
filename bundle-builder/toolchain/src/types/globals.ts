import type TypeScript from 'typescript';
import { isBuiltIn } from '../check/declaration.ts';
import { ts } from './typescript.ts';

const isType = (node: TypeScript.Node): node is TypeScript.InterfaceDeclaration | TypeScript.TypeAliasDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** Whether a declaration file has global types and nothing that would change an app's own, and so is shipped whole. */
export function hasOnlyGlobals(name: string, text: string): boolean {
  return (
    /^(?![^]*(declare module|<reference|namespace JSX))[^]*\b(interface|type) \w/.test(text) &&
    !ts.isExternalModule(ts.createSourceFile(name, text, ts.ScriptTarget.Latest))
  );
}

/**
 * The global types of any other declaration file, as a module of their own, if `isUsed` says so of one. Shims for
 * `*.vue`, and additions to the types of Vue or the DOM, are the library's own business and are left out.
 */
export function globalsOf(name: string, text: string, isUsed: (type: string) => boolean): string | undefined {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const isModule = ts.isExternalModule(file);
  const inGlobalBlocks = file.statements.flatMap((node) =>
    ts.isModuleDeclaration(node) && node.name.text === 'global' && node.body && ts.isModuleBlock(node.body)
      ? [...node.body.statements]
      : [],
  );
  const types = (isModule ? inGlobalBlocks : [...file.statements])
    .filter(isType)
    .filter((node) => !isBuiltIn(node.name.text));
  if (!types.some((node) => isUsed(node.name.text))) return undefined;
  const local = isModule ? file.statements.filter((node) => ts.isImportDeclaration(node) || isType(node)) : [];
  const declared = types.map((node) => node.getText().replace(/^declare /, ''));
  return [...local.map((node) => node.getText()), 'declare global {', ...declared, '}', 'export {};\n'].join('\n');
}
