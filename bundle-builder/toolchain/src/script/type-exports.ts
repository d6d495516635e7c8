import { type ESTree, parseSync } from 'rolldown/utils';
import type { Job } from '../job.ts';

/** Where a module gets a name that it exports. */
interface Origin {
  specifier: string;
  name: string;
}

/**
 * Writes `type` before each export of another file's type. `tsc` drops such an export by looking into that file, but a
 * compiler of one file at a time takes it for a value that is missing. Every line keeps its number.
 */
export function withTypeExportsMarked(job: Job, file: string, code: string): string {
  if (!/\.tsx?$/.test(file) || !/\bexport\s*\{/.test(code)) return code;
  const { body } = parseSync(file, code).program;
  return body
    .filter((node) => node.type === 'ExportNamedDeclaration')
    .filter((node) => node.exportKind !== 'type')
    .flatMap((node) =>
      node.specifiers.filter((specifier) => {
        const origin = specifier.exportKind === 'type' ? undefined : originOf(body, node, specifier);
        return origin !== undefined && isType(job, file, origin, new Set());
      }),
    )
    .reduceRight((text, { start }) => `${text.slice(0, start)}type ${text.slice(start)}`, code);
}

function originOf(
  body: ESTree.Program['body'],
  statement: ESTree.ExportNamedDeclaration,
  { local }: ESTree.ExportSpecifier,
): Origin | undefined {
  if (statement.source) return { specifier: statement.source.value, name: nameOf(local) };
  for (const node of body.filter((one) => one.type === 'ImportDeclaration'))
    for (const one of node.specifiers)
      if (one.type === 'ImportSpecifier' && one.local.name === nameOf(local))
        return { specifier: node.source.value, name: nameOf(one.imported) };
  return undefined;
}

/** Whether a file of the library exports the name as a type, and not as a value too. */
function isType(job: Job, importer: string, { specifier, name }: Origin, seen: Set<string>): boolean {
  const file = name === 'default' ? undefined : job.resolver.findOwnIfInside(specifier, importer);
  if (file === undefined || !/\.tsx?$/.test(file) || seen.has(`${file} ${name}`)) return false;
  seen.add(`${file} ${name}`);
  const code = job.files.text(file);
  if (!code.includes(name) && !code.includes('export *')) return false;
  const { body } = parseSync(file, code).program;
  const isLocalType = (local: string): boolean => {
    const declared = body
      .flatMap<ESTree.Node>((node) => (node.type === 'ExportNamedDeclaration' ? (node.declaration ?? []) : node))
      .filter((node) => namesDeclaredBy(node).includes(local));
    return declared.length > 0 && declared.every((node) => /^TS(Interface|TypeAlias)Declaration$/.test(node.type));
  };
  const verdicts = body
    .filter((node) => node.type === 'ExportNamedDeclaration')
    .flatMap((node) => [
      ...(node.declaration && namesDeclaredBy(node.declaration).includes(name) ? [isLocalType(name)] : []),
      ...node.specifiers
        .filter(({ exported }) => nameOf(exported) === name)
        .map((one) => {
          if (node.exportKind === 'type' || one.exportKind === 'type') return true;
          const origin = originOf(body, node, one);
          return origin ? isType(job, file, origin, seen) : isLocalType(nameOf(one.local));
        }),
    ]);
  return verdicts.length > 0
    ? verdicts.every(Boolean)
    : body.some(
        (node) =>
          node.type === 'ExportAllDeclaration' &&
          !node.exported &&
          isType(job, file, { specifier: node.source.value, name }, seen),
      );
}

function namesDeclaredBy(node: ESTree.Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(namesDeclaredBy);
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

function nameOf(node: ESTree.ModuleExportName): string {
  return node.type === 'Literal' ? node.value : node.name;
}
