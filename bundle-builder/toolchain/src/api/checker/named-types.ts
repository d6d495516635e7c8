import type TypeScript from 'typescript';
import { ts } from '../../types/typescript.ts';
import type { PackageProgram } from './program.ts';
import { alternativesOf, literalText, parametersOf, TypeText } from './type-text.ts';

const { SymbolFlags: Is } = ts;
const NAMED = Is.TypeAlias | Is.Interface | Is.Enum | Is.Class;
const MOST_TYPES = 60;
const LONGEST = 2400;
/** Of a type that has no name, and of names inside definitions. */
const DEEPEST = 3;

/**
 * The definition of each type that is named in the texts of these types, and of those that such a definition names, as
 * source text by name. The DOM's and the framework's are left out.
 */
export function namedTypes(program: PackageProgram, printed: Iterable<TypeScript.Type>): Record<string, string> {
  const { checker } = program;
  const waiting: { name: string; symbol: TypeScript.Symbol; depth: number }[] = [];
  const seen = new Set<TypeScript.Type>();
  const visit = (type: TypeScript.Type, depth: number): void => {
    if (depth > DEEPEST || seen.has(type)) return;
    seen.add(type);
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const isNamed = symbol && symbol.flags & NAMED;
    if (isNamed) waiting.push({ name: symbol.name, symbol, depth: 0 });
    const inner = isNamed || checker.isTupleType(type) ? argumentsOf(checker, type) : partsOf(checker, type);
    inner.forEach((part) => visit(part, depth + 1));
  };
  for (const type of printed) {
    seen.delete(type);
    visit(type, 0);
  }

  const definitions = new Map<string, string>();
  // The list grows while it is walked, so the nearest types come first.
  for (const { name, symbol, depth } of waiting) {
    if (definitions.size === MOST_TYPES) break;
    if (definitions.has(name) || program.ownerOf(symbol) === 'platform') continue;
    const declarations = (symbol.declarations ?? []).filter(declaresType);
    if (declarations.length === 0) continue;
    const text = spelledOut(program, symbol) ?? declarations.map(sourceOf).join('\n');
    definitions.set(name, text.length <= LONGEST ? text : `${text.slice(0, LONGEST).replace(/\s+\S*$/, '')} …`);
    const mention = (node: TypeScript.Node): void => {
      const local = ts.isIdentifier(node) && isTypeName(node) ? checker.getSymbolAtLocation(node) : undefined;
      const named = local && local.flags & Is.Alias ? checker.getAliasedSymbol(local) : local;
      if (named && named.flags & NAMED) waiting.push({ name: node.getText(), symbol: named, depth: depth + 1 });
      ts.forEachChild(node, mention);
    };
    if (depth + 1 < DEEPEST) declarations.forEach(mention);
  }
  return Object.fromEntries(definitions);
}

function declaresType(node: TypeScript.Node): boolean {
  return [ts.isTypeAliasDeclaration, ts.isInterfaceDeclaration, ts.isEnumDeclaration, ts.isClassDeclaration].some(
    (is) => is(node),
  );
}

function isTypeName({ parent }: TypeScript.Identifier): boolean {
  return [ts.isTypeReferenceNode, ts.isExpressionWithTypeArguments, ts.isImportTypeNode].some((is) => is(parent));
}

function sourceOf(declaration: TypeScript.Node): string {
  return declaration
    .getText()
    .replace(/^((export|default|declare)\s+)+/, '')
    .replace(/\bimport\((['"])[^'"]*\1\)\./g, '')
    .replaceAll('\r', '');
}

/** The literals of an alias such as `(typeof sizes)[number]`, whose source does not show them. */
function spelledOut(program: PackageProgram, symbol: TypeScript.Symbol): string | undefined {
  if (!(symbol.flags & Is.TypeAlias)) return undefined;
  const type = program.checker.getDeclaredTypeOfSymbol(symbol);
  const literals = alternativesOf(type).filter((one) => literalText(one) !== undefined);
  const isLiterals = type.isUnion() && literals.length === type.types.length;
  return isLiterals ? `type ${symbol.name} = ${new TypeText(program).union([type], symbol).type};` : undefined;
}

function argumentsOf(checker: TypeScript.TypeChecker, type: TypeScript.Type): readonly TypeScript.Type[] {
  if (type.aliasSymbol) return type.aliasTypeArguments ?? [];
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as TypeScript.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as TypeScript.TypeReference) : [];
}

/** What the text of a type with no name is made of. */
function partsOf(checker: TypeScript.TypeChecker, type: TypeScript.Type): readonly TypeScript.Type[] {
  // The checker flattens a union, and keeps what was written as its origin.
  const { origin = type } = type as { origin?: TypeScript.Type };
  if (origin.isUnionOrIntersection()) return origin.types;
  if (!(type.flags & ts.TypeFlags.Object) || type.getConstructSignatures().length > 0) return [];
  const calls = type.getCallSignatures();
  return [
    ...calls.flatMap((call) => [...parametersOf(checker, call).map((one) => one.type), call.getReturnType()]),
    ...type.getProperties().map((member) => checker.getTypeOfSymbol(member)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}
