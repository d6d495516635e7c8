import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { ESTree } from 'rolldown/utils';
import type { FileFacts } from '../protocol.ts';
import { dottedName, type Node, walk } from '../syntax.ts';
import { undeclaredNames } from './names.ts';

let builtIn: Set<string> | undefined;

/** Whether TypeScript's own libraries declare the name. They are generated, with each declaration at a line's start. */
export function isBuiltIn(name: string): boolean {
  if (!builtIn) {
    const folder = path.dirname(createRequire(import.meta.url).resolve('typescript'));
    const declared = fs
      .readdirSync(folder)
      .filter((file) => /^lib\..*\.d\.ts$/.test(file))
      .flatMap(
        (file) => fs.readFileSync(path.join(folder, file), 'latin1').match(/^(declare \w+|interface|type) \w+/gm) ?? [],
      );
    builtIn = new Set(['globalThis', 'undefined', 'this', ...declared.map((line) => line.replace(/.* /, ''))]);
  }
  return builtIn.has(name);
}

const nameOf = (node: Node): string => (node.type === 'Literal' ? String(node.value) : (dottedName(node) ?? ''));
const firstName = (node: Node): string => (node.type === 'TSQualifiedName' ? firstName(node.left) : nameOf(node));

function namesDeclaredBy(node: Node | null): string[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.map(({ id }) => nameOf(id));
  return node && 'id' in node && node.id && node.id.type !== 'Literal' ? [firstName(node.id)] : [];
}

/** What a published declaration file imports, exports and declares globally, and the names that it lacks. */
export function inspectDeclaration(program: ESTree.Program): FileFacts {
  const facts: FileFacts = { imports: [], leftovers: [], exports: [], reexports: [], globals: [] };
  const imported = (source: Node, names: string[]): unknown => facts.imports.push({ specifier: nameOf(source), names });
  walk(program, (node) => {
    if (node.type === 'TSImportType') imported(node.source, node.qualifier ? [firstName(node.qualifier)] : []);
    else if (node.type === 'TSExternalModuleReference') imported(node.expression, []);
    else if (node.type === 'TSModuleDeclaration' && node.kind === 'global')
      facts.globals.push(...node.body.body.flatMap(namesDeclaredBy));
  });

  // With no list of exports, a declaration file exports all that it declares.
  const declared: string[] = [];
  let listsExports = false;
  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      const names = node.specifiers.flatMap((one) =>
        one.type === 'ImportSpecifier'
          ? [nameOf(one.imported)]
          : one.type === 'ImportDefaultSpecifier'
            ? ['default']
            : [],
      );
      imported(node.source, names);
    } else if (node.type === 'ExportNamedDeclaration') {
      listsExports ||= node.declaration === null;
      facts.exports.push(...namesDeclaredBy(node.declaration), ...node.specifiers.map((one) => nameOf(one.exported)));
      if (node.source)
        imported(
          node.source,
          node.specifiers.map((one) => nameOf(one.local)),
        );
    } else if (node.type === 'ExportAllDeclaration') {
      imported(node.source, []);
      if (node.exported) facts.exports.push(nameOf(node.exported));
      else facts.reexports.push(node.source.value);
    } else if (node.type === 'ExportDefaultDeclaration') facts.exports.push('default');
    else if (node.type === 'TSExportAssignment') facts.exports.push('*');
    else declared.push(...namesDeclaredBy(node));
  }
  const isModule = program.body.some(({ type }) => /^(TS)?(Import|Export)/.test(type));
  if (!listsExports) facts[isModule ? 'exports' : 'globals'].push(...declared);

  for (const [name, uses] of undeclaredNames(program)) {
    const isNamespace = uses.every(({ type }) => type === 'TSQualifiedName' || type === 'MemberExpression');
    if (!isBuiltIn(name))
      facts.leftovers.push({ kind: isNamespace || /^(Buffer|Vue)$/.test(name) ? 'namespace' : 'type', text: name });
  }
  return facts;
}
