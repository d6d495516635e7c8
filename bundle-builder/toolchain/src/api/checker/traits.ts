import type TypeScript from 'typescript';
import { ts } from '../../types/typescript.ts';
import type { Traits } from '../protocol.ts';
import { docBlockOf } from './doc-comment.ts';
import type { PackageProgram } from './program.ts';
import { isPublic } from './shapes.ts';

export function traitsOf(program: PackageProgram, symbol: TypeScript.Symbol, isComponent: boolean): Traits {
  if (!(symbol.flags & ts.SymbolFlags.Value)) return { callable: false };
  const type = program.checker.getTypeOfSymbol(symbol);
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return { callable: true };
  // Vue gives every component an index signature, which promises no member.
  const isOpen = (!isComponent && type.getStringIndexType() !== undefined) || program.checker.isArrayLikeType(type);
  const members = type.getProperties().filter((member) => isPublic(member) && program.ownerOf(member) !== 'platform');
  return {
    callable: type.getCallSignatures().length > 0,
    members: isOpen ? undefined : members.map(({ name }) => name).sort(),
  };
}

/** The tag may stand on the declaration, or on any re-export on the way to it. Of overloads, all must have it. */
export function deprecationOf(program: PackageProgram, file: string, name: string): string | undefined {
  const { checker } = program;
  const module = program.moduleOf(file);
  const seen = new Set<TypeScript.Symbol>();
  let symbol = module && checker.tryGetMemberInModuleExports(name, module);
  while (symbol && !seen.has(symbol)) {
    seen.add(symbol);
    const tags = (symbol.declarations ?? []).map((one) => {
      const nodes = ts.isExportSpecifier(one) ? [one, one.parent.parent] : [one];
      return nodes.flatMap(docBlockOf).find(({ deprecation }) => deprecation !== undefined)?.deprecation;
    });
    if (tags.length > 0 && !tags.includes(undefined)) return tags[0];
    symbol = symbol.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(symbol) : undefined;
  }
  return undefined;
}
