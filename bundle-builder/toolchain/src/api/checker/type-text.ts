import type TypeScript from 'typescript';
import { ts } from '../../types/typescript.ts';
import { quoted } from '../scripts/value.ts';
import type { PackageProgram } from './program.ts';

const { TypeFlags: Is, TypeFormatFlags: Format } = ts;
const FORMAT = Format.UseSingleQuotesForStringLiteralType | Format.UseAliasDefinedOutsideCurrentScope;
const DEEPEST_ALIAS = 5;

export interface Parameter {
  name: string;
  /** For a rest parameter, the type of one item. */
  type: TypeScript.Type;
  optional: boolean;
  rest: boolean;
}

/** A rest parameter that is a tuple is given as the parameters that it stands for. */
export function parametersOf(checker: TypeScript.TypeChecker, signature: TypeScript.Signature): Parameter[] {
  return signature.parameters.flatMap((symbol): Parameter[] => {
    const { name, valueDeclaration } = symbol;
    const type = checker.getTypeOfSymbol(symbol);
    const declaration = valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;
    if (!declaration?.dotDotDotToken)
      return [{ name, type, optional: Boolean(declaration?.questionToken ?? declaration?.initializer), rest: false }];
    if (!checker.isTupleType(type))
      return [{ name, type: type.getNumberIndexType() ?? checker.getAnyType(), optional: true, rest: true }];
    const { elementFlags, labeledElementDeclarations: labels } = (type as TypeScript.TupleTypeReference).target;
    const items = checker.getTypeArguments(type as TypeScript.TypeReference);
    return elementFlags.map((flags, i) => {
      const label = labels?.[i]?.name;
      return {
        name: label && ts.isIdentifier(label) ? label.text : `arg${i}`,
        type: items[i] ?? checker.getAnyType(),
        optional: !(flags & ts.ElementFlags.Required),
        rest: Boolean(flags & ts.ElementFlags.Variable),
      };
    });
  });
}

/** A literal as source text. An enum's member is its value. */
export function literalText(type: TypeScript.Type): string | undefined {
  if (type.isStringLiteral()) return quoted(type.value);
  if (type.isNumberLiteral()) return String(type.value);
  return type.flags & Is.BooleanLiteral ? (type as unknown as { intrinsicName: string }).intrinsicName : undefined;
}

/** The members of a union, without `undefined`. */
export function alternativesOf(type: TypeScript.Type): TypeScript.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & (Is.Undefined | Is.Never)));
}

/** Prints types for people. */
export class TypeText {
  /** The types that were printed with whatever names they have. */
  readonly printed = new Set<TypeScript.Type>();
  private readonly program: PackageProgram;

  constructor(program: PackageProgram) {
    this.program = program;
  }

  /** The union of some types. Its literals are written out, in the order in which the symbol's declaration has them. */
  union(types: TypeScript.Type[], declared?: TypeScript.Symbol): { type: string | undefined; values: string[] } {
    const literals = types
      .flatMap(alternativesOf)
      .filter((type) => type.isStringLiteral() || type.isNumberLiteral())
      .map((type) => ({ text: literalText(type) ?? '', value: String(type.value) }));
    const written = literals.length > 1 ? this.literalsIn(declared?.declarations ?? []) : [];
    const place = (value: string): number => (written.includes(value) ? written.indexOf(value) : written.length);
    literals.sort((a, b) => place(a.value) - place(b.value));
    const parts = new Set(types.flatMap((type) => this.parts(type)));
    const ordered = new Set([...literals.map(({ text }) => text).filter((text) => parts.has(text)), ...parts]);
    if (ordered.has('true') && ordered.delete('false')) ordered.delete('true');
    const texts = [...ordered].filter((text) => text !== 'null');
    if (parts.has('true') && parts.has('false')) texts.push('boolean');
    if (parts.has('null')) texts.push('null');
    const bare = (text: string): string => (texts.length === 1 ? text.replace(/^\((\(.*=>.*)\)$/, '$1') : text);
    return { type: texts.map(bare).join(' | ') || undefined, values: [...new Set(literals.map(({ value }) => value))] };
  }

  /** A list of parameters in brackets. Undefined if it is any number of anything, which says nothing. */
  parameters(list: Parameter[]): string | undefined {
    if (list[0]?.rest && list[0].type.flags & Is.Any) return undefined;
    const texts = list.map(({ name, type, optional, rest }) => {
      const text = optional ? (this.union([type]).type ?? 'undefined') : this.plain(type);
      return rest
        ? `...${name}: ${/^\w+$/.test(text) ? text : `(${text})`}[]`
        : `${name}${optional ? '?' : ''}: ${text}`;
    });
    return `(${texts.join(', ')})`;
  }

  plain(type: TypeScript.Type): string {
    this.printed.add(type);
    return this.program.checker.typeToString(type, undefined, FORMAT);
  }

  /** A union keeps its name only if it has objects in it, which are long to write out. */
  private parts(type: TypeScript.Type): string[] {
    if (type.flags & (Is.Undefined | Is.Never)) return [];
    if (!type.isUnion()) {
      const text = literalText(type) ?? this.plain(type).replace(/^\{\} & (\w+)$/, '$1 & {}');
      return [text.startsWith('(') && type.getCallSignatures().length > 0 ? `(${text})` : text];
    }
    const hasObjects = type.types.some(({ flags }) => flags & Is.Object);
    if (hasObjects && type.aliasSymbol && !type.aliasTypeArguments) {
      this.printed.add(type);
      return [type.aliasSymbol.name];
    }
    // The checker flattens `Name | undefined`, and keeps what was written as the union's origin.
    const { origin } = type as { origin?: TypeScript.Type };
    return (origin?.isUnion() ? origin : type).types.flatMap((part) => this.parts(part));
  }

  /** The checker sorts a union's members. Their written order, as in small, medium, large, is only in the syntax. */
  private literalsIn(declarations: readonly TypeScript.Node[]): string[] {
    const { checker } = this.program;
    const found: string[] = [];
    const seen = new Set<TypeScript.Node>();
    const visit = (node: TypeScript.Node, depth: number): void => {
      if (ts.isStringLiteral(node) || ts.isNumericLiteral(node)) found.push(node.text);
      else if (ts.isPropertySignature(node) && 'text' in node.name) found.push(node.name.text);
      else if (
        ts.isIdentifier(node) &&
        depth < DEEPEST_ALIAS &&
        !('name' in node.parent && node.parent.name === node)
      ) {
        const named = checker.getSymbolAtLocation(node);
        const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
        const isList =
          symbol && symbol.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Variable | ts.SymbolFlags.Enum);
        for (const next of isList && this.program.ownerOf(symbol) !== 'platform' ? (symbol.declarations ?? []) : [])
          if (!seen.has(next) && seen.add(next)) visit(next, depth + 1);
      }
      ts.forEachChild(node, (child) => visit(child, depth));
    };
    declarations.forEach((declaration) => ts.forEachChild(declaration, (child) => visit(child, 0)));
    return found;
  }
}
