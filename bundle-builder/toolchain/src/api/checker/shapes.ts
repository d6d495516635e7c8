import type TypeScript from 'typescript';
import type { Shape, ShapeCall, ShapeMember } from '../protocol.ts';
import { ts } from '../../types/typescript.ts';
import type { PackageProgram } from './program.ts';
import { literalText, type Parameter, parametersOf } from './type-text.ts';

const { TypeFlags: Is, SymbolFlags } = ts;
const DEEPEST = 8;
/** Enough for an event, and too few for an element. */
const MOST_NAMES = 80;
const UNREAD: Shape = { kind: 'unread' };
const PRIMITIVE = Is.String | Is.Number | Is.BigInt | Is.ESSymbol | Is.Null | Is.Undefined | Is.Void | Is.NonPrimitive;

/**
 * Writes types down as a graph, so that two versions can be compared later with no checker. The nearest types come
 * first, and what lies past the limits is unread.
 */
export class Shapes {
  private readonly program: PackageProgram;
  private readonly checker: TypeScript.TypeChecker;
  private readonly most: number;
  /** The first stands for whatever is not read. */
  private readonly shapes: Shape[] = [UNREAD];
  private readonly indexes = new Map<TypeScript.Type, number>();
  private readonly waiting: { type: TypeScript.Type; index: number; depth: number }[] = [];
  private depth = 0;

  constructor(program: PackageProgram, most: number) {
    this.program = program;
    this.checker = program.checker;
    this.most = most;
  }

  /** Gives the type's index in the result. */
  readonly add = (type: TypeScript.Type): number => {
    const known = this.indexes.get(type);
    if (known !== undefined) return known;
    const index = this.shapes.push(UNREAD) - 1;
    this.indexes.set(type, index);
    this.waiting.push({ type, index, depth: this.depth + (type.isUnion() ? 0 : 1) });
    return index;
  };

  addUnion(types: TypeScript.Type[]): number {
    return this.put({ kind: 'union', of: types.map(this.add) });
  }

  /** A function that is called with any of these lists of arguments, and whose result nobody uses. */
  addListener(calls: Parameter[][]): number {
    return this.put({ kind: 'object', calls: calls.map((parameters) => this.call(parameters)) });
  }

  /** An exported value. Its functions are read, and of its data only the names, which is all that stays the same. */
  addValue(type: TypeScript.Type): number {
    if (!(type.flags & (Is.Object | Is.Intersection)) || this.checker.isArrayLikeType(type)) return 0;
    return this.put(this.object(type, (member) => (member.getCallSignatures().length > 0 ? this.add(member) : 0)));
  }

  result(): Shape[] {
    for (const { type, index, depth } of this.waiting) {
      this.depth = depth;
      const isLarge = type.flags & (Is.Object | Is.Intersection);
      if (!isLarge || (depth <= DEEPEST && this.shapes.length < this.most)) this.shapes[index] = this.shapeOf(type);
    }
    return this.shapes;
  }

  private put(shape: Shape): number {
    return this.shapes.push(shape) - 1;
  }

  private shapeOf(type: TypeScript.Type): Shape {
    const { checker } = this;
    const literal = literalText(type);
    // An import that leads nowhere is an `any` of another identity.
    if (type.flags & Is.Any) return type === checker.getAnyType() ? { kind: 'any' } : UNREAD;
    if (type.flags & Is.Unknown) return { kind: 'unknown' };
    if (type.flags & Is.Never) return { kind: 'union' };
    if (type.isUnion()) return { kind: 'union', of: type.types.map(this.add) };
    if (literal !== undefined)
      return { kind: type.isStringLiteral() && type.flags & Is.EnumLiteral ? 'enum' : 'literal', name: literal };
    if (type.flags & PRIMITIVE) return { kind: 'primitive', name: checker.typeToString(type) };
    if (type.flags & Is.UniqueESSymbol) return { kind: 'primitive', name: 'symbol' };
    if (type.flags & Is.TemplateLiteral) {
      const { texts, types } = type as TypeScript.TemplateLiteralType;
      return { kind: 'template', texts: [...texts], of: types.map(this.add) };
    }
    if (type.flags & Is.TypeParameter) {
      const constraint = checker.getBaseConstraintOfType(type);
      return constraint ? { kind: 'union', of: [this.add(constraint)] } : { kind: 'any' };
    }
    if (type.isIntersection()) {
      const primitive = type.types.find(({ flags }) => flags & (Is.StringLike | Is.NumberLike));
      if (primitive) return this.shapeOf(primitive);
    } else if (!(type.flags & Is.Object)) return UNREAD;
    return this.list(type) ?? this.named(type) ?? this.object(type, this.add);
  }

  private list(type: TypeScript.Type): Shape | undefined {
    const { checker } = this;
    if (!checker.isArrayType(type) && !checker.isTupleType(type)) return undefined;
    const items = checker.getTypeArguments(type as TypeScript.TypeReference).map(this.add);
    if (checker.isArrayType(type)) return { kind: 'array', of: items, readonly: type.symbol.name !== 'Array' };
    const { elementFlags, readonly } = (type as TypeScript.TupleTypeReference).target;
    const members = elementFlags.map((flags, i): ShapeMember => ({
      type: items[i] ?? 0,
      optional: !(flags & ts.ElementFlags.Required),
      rest: Boolean(flags & ts.ElementFlags.Variable),
    }));
    return { kind: 'tuple', members, readonly };
  }

  /** Another package's class or interface is known by its name and those of its members. A component is compared by its own record. */
  private named(type: TypeScript.Type): Shape | undefined {
    const { checker, program } = this;
    const instance = type.getConstructSignatures().at(-1)?.getReturnType() ?? type;
    if (instance.getProperty('$props')) return UNREAD;
    const symbol = type.getSymbol();
    if (symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface) && program.ownerOf(symbol) !== 'package') {
      const reference = type as Partial<TypeScript.TypeReference>;
      const count = reference.target?.typeParameters?.length ?? 0;
      const of = count > 0 ? checker.getTypeArguments(type as TypeScript.TypeReference).slice(0, count) : [];
      const members = (reference.target ?? type).getProperties().filter(isPublic);
      const texts = (members.length > MOST_NAMES ? [] : members).map(
        ({ name, flags }) => name + (flags & SymbolFlags.Optional ? '?' : ''),
      );
      return {
        kind: 'named',
        name: symbol.name,
        of: of.map(this.add),
        bases: this.basesOf(type),
        texts,
        calls: this.callsOf(type),
      };
    }
    const { aliasSymbol, aliasTypeArguments } = type;
    const isTheirs =
      aliasSymbol && !aliasTypeArguments && program.ownerOf(aliasSymbol) === 'platform' && !type.getCallSignatures()[0];
    return isTheirs ? { kind: 'named', name: aliasSymbol.name } : undefined;
  }

  private basesOf(type: TypeScript.Type): string[] {
    const declared = (type as Partial<TypeScript.TypeReference>).target ?? type;
    const bases = declared.isClassOrInterface() ? this.checker.getBaseTypes(declared) : [];
    return [...new Set(bases.flatMap((base) => [base.getSymbol()?.name ?? '', ...this.basesOf(base)]))];
  }

  private object(type: TypeScript.Type, read: (member: TypeScript.Type) => number): Shape {
    const { checker, program } = this;
    const index = type.getStringIndexType() ?? type.getNumberIndexType();
    const members = checker
      .getPropertiesOfType(type)
      .filter((member) => isPublic(member))
      .map((member) => ({
        name: member.name,
        type: program.ownerOf(member) === 'platform' ? 0 : read(checker.getTypeOfSymbol(member)),
        optional: Boolean(member.flags & SymbolFlags.Optional),
      }));
    return { kind: 'object', members, calls: this.callsOf(type), index: index && this.add(index) };
  }

  private callsOf(type: TypeScript.Type): ShapeCall[] {
    return [...type.getCallSignatures(), ...type.getConstructSignatures()].map((signature) =>
      this.call(parametersOf(this.checker, signature), signature.getReturnType()),
    );
  }

  private call(parameters: Parameter[], result?: TypeScript.Type): ShapeCall {
    return {
      parameters: parameters.map(({ type, optional, rest }) => ({ type: this.add(type), optional, rest })),
      result: this.add(result ?? this.checker.getVoidType()),
    };
  }
}

/** The checker names a member that is keyed by a symbol with an id of its own, which differs from run to run. */
export function isPublic(member: TypeScript.Symbol): boolean {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  return (
    !/^(__[@#]|#|prototype$)/.test(member.name) &&
    !(member.valueDeclaration && ts.getCombinedModifierFlags(member.valueDeclaration) & hidden)
  );
}
