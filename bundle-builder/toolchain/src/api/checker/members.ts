import type TypeScript from 'typescript';
import { remembered } from '../../maps.ts';
import { ts } from '../../types/typescript.ts';
import { docCommentOf } from './doc-comment.ts';
import type { Comment, Member, Shape } from '../protocol.ts';
import { inheritsOf } from './inherits.ts';
import { namedTypes } from './named-types.ts';
import type { PackageProgram } from './program.ts';
import { isPublic, Shapes } from './shapes.ts';
import type { Surface } from './surface.ts';
import { alternativesOf, type Parameter, parametersOf, TypeText } from './type-text.ts';

const MOST_SHAPES = 2000;
/** What every Vue tag takes. Types for JSX that a library writes itself list these among its props. */
const RESERVED = /^(key|ref|class|style|slot|scopedSlots)$/;
/** The methods of a class that React calls, and no app does. */
const LIFECYCLE =
  /^(UNSAFE_)?(component(Did|Will)[A-Z]\w+|shouldComponentUpdate|getSnapshotBeforeUpdate|getChildContext)$/;

/** What a component's declaration says. */
export interface TypedComponent {
  framework: Surface['framework'];
  members: Member[];
  /** The kinds of member of which the declaration has all. */
  complete: Member['kind'][];
  /** The props that it takes from the framework's types, such as the DOM's attributes. */
  inherited: string[];
  inherits: string[];
  shapes: Shape[];
  types: Record<string, string>;
}

const folded = (name: string): string => name.replaceAll('-', '').toLowerCase();

/** Reads a component's members from its types. */
export class MemberReader {
  private readonly program: PackageProgram;
  private readonly checker: TypeScript.TypeChecker;
  private readonly surface: Surface;
  private readonly shapes: Shapes;
  private readonly text: TypeText;

  constructor(program: PackageProgram, surface: Surface) {
    this.program = program;
    this.checker = program.checker;
    this.surface = surface;
    this.shapes = new Shapes(program, MOST_SHAPES);
    this.text = new TypeText(program);
  }

  /** `runtimeProps` are those that its script declares, which is undefined if the script could not be read. */
  read(runtimeProps: string[] | undefined): TypedComponent {
    const { framework, props } = this.surface;
    const events = this.events();
    const slots = this.slots();
    const listeners = new Set(events.map(({ name }) => `on${folded(name)}`));
    const inherited: TypeScript.Symbol[] = [];
    const own: Member[] = [];
    const declared = this.propSymbols(runtimeProps);
    for (const [name, symbols] of declared) {
      const isRuntime = runtimeProps?.includes(name);
      const [symbol] = symbols;
      const isReserved = framework === 'vue' && RESERVED.test(name);
      if (!isRuntime && (isReserved || !symbols.some((one) => one && this.isOwnProp(one)))) {
        if (framework === 'react') inherited.push(...symbols.filter((one) => one !== undefined));
      } else if (isRuntime || !listeners.has(folded(name))) {
        // A listener that the script does not take as a prop falls through to the root, as `onClick` often does.
        const isListener = !isRuntime && runtimeProps && symbol && /^on[A-Z]/.test(name);
        const event = name.replace(/^on(.)/, (_, first: string) => first.toLowerCase());
        own.push(isListener ? this.listener('event', event, this.callsOf(symbol)) : this.prop(name, symbols));
      }
    }
    // A listener's prop has the doc comment that the signature of `$emit` has lost.
    const described = events.map((event) => {
      const listener = [...declared].find(([name]) => folded(name) === `on${folded(event.name)}`)?.[1][0];
      return { ...(listener && docCommentOf(listener)), ...event };
    });
    return {
      framework,
      members: [...own, ...described, ...slots, ...(framework === 'react' ? this.handle() : this.methods(declared))],
      complete: [
        ...(props ? (['prop'] as const) : []),
        ...(framework === 'react' || events.length > 0 ? (['event'] as const) : []),
        ...(framework === 'react' || slots.length > 0 ? (['slot'] as const) : []),
      ],
      inherited: [...new Set(inherited.map(({ name }) => name))],
      inherits: inheritsOf(this.checker, inherited),
      shapes: this.shapes.result(),
      types: namedTypes(this.program, this.text.printed),
    };
  }

  private isOwn(symbol: TypeScript.Symbol): boolean {
    return isPublic(symbol) && this.program.ownerOf(symbol) !== 'platform';
  }

  /** React declares the `children` of `PropsWithChildren`, but they are no attribute of the DOM. */
  private isOwnProp(symbol: TypeScript.Symbol): boolean {
    if (this.surface.framework === 'vue') return this.isOwn(symbol);
    if (/^(key|ref)$/.test(symbol.name)) return false;
    const isChildren =
      symbol.name === 'children' && symbol.declarations?.some(({ parent }) => ts.isTypeLiteralNode(parent));
    return isChildren === true || this.isOwn(symbol);
  }

  /** Each prop's symbol in each alternative, if the props are a union. */
  private propSymbols(runtimeProps: string[] | undefined): Map<string, (TypeScript.Symbol | undefined)[]> {
    const { props, instance } = this.surface;
    if (props) {
      const alternatives = alternativesOf(props).map((one) => this.checker.getApparentType(one));
      const names = alternatives.flatMap((one) => one.getProperties().map(({ name }) => name));
      return new Map(names.map((name) => [name, alternatives.map((one) => one.getProperty(name))]));
    }
    const isProp = (symbol: TypeScript.Symbol): boolean =>
      runtimeProps?.includes(symbol.name) ??
      (this.isOwn(symbol) && !/^[$_]/.test(symbol.name) && !(symbol.flags & ts.SymbolFlags.Method));
    // The undefined makes each optional: an instance has all of its props, whether or not they were given.
    return new Map((instance?.getProperties() ?? []).filter(isProp).map((one) => [one.name, [one, undefined]]));
  }

  private prop(name: string, symbols: (TypeScript.Symbol | undefined)[]): Member {
    const present = symbols.filter((symbol) => symbol !== undefined);
    const types = present.map((symbol) => this.checker.getTypeOfSymbol(symbol));
    const [first] = present;
    return {
      kind: 'prop',
      name,
      ...(first && docCommentOf(first)),
      ...this.text.union(types, first),
      required:
        !this.surface.defaulted?.includes(name) &&
        symbols.every((symbol) => symbol && !(symbol.flags & ts.SymbolFlags.Optional)),
      shape: this.shapes.addUnion([...new Set(types.flatMap(alternativesOf))]),
    };
  }

  private events(): Member[] {
    const calls = new Map<string, { calls: Parameter[][]; comment: Comment }>();
    for (const signature of this.surface.emit?.getCallSignatures() ?? []) {
      const [first, ...rest] = parametersOf(this.checker, signature);
      for (const name of first ? alternativesOf(first.type) : []) {
        if (name.isStringLiteral())
          remembered(calls, name.value, () => ({ calls: [], comment: docCommentOf(signature) })).calls.push(rest);
      }
    }
    return [...calls].map(([name, event]) => ({ ...this.listener('event', name, event.calls), ...event.comment }));
  }

  private slots(): Member[] {
    return (this.surface.slots?.getProperties() ?? [])
      .filter((symbol) => this.isOwn(symbol))
      .map((symbol) => ({ ...this.listener('slot', symbol.name, this.callsOf(symbol)), ...docCommentOf(symbol) }));
  }

  private callsOf(symbol: TypeScript.Symbol): Parameter[][] {
    const signatures = this.checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures();
    return signatures.map((signature) => parametersOf(this.checker, signature));
  }

  private listener(kind: 'event' | 'slot', name: string, calls: Parameter[][]): Member {
    const type = [...new Set(calls.flatMap((call) => this.text.parameters(call) ?? []))]
      .join(' | ')
      .replace('(props: {})', '()');
    return type ? { kind, name, type, shape: this.shapes.addListener(calls) } : { kind, name };
  }

  /** What a ref to a React component holds. Of a class, only the methods count: its fields are its own business. */
  private handle(): Member[] {
    const { instance } = this.surface;
    const methods = this.methods(new Map());
    if (instance?.getProperty('setState')) return methods.filter(({ name }) => !LIFECYCLE.test(name));
    const fields = (instance?.getProperties() ?? [])
      .filter((symbol) => !/^[$_]/.test(symbol.name) && this.isOwn(symbol) && this.callsOf(symbol).length === 0)
      .map((symbol): Member => {
        const type = this.checker.getTypeOfSymbol(symbol);
        const shape = this.shapes.add(type);
        return { kind: 'method', name: symbol.name, ...docCommentOf(symbol), type: this.text.plain(type), shape };
      });
    return [...methods, ...fields];
  }

  private methods(props: Map<string, unknown>): Member[] {
    return (this.surface.instance?.getProperties() ?? [])
      .filter((symbol) => !/^[$_]|^render$/.test(symbol.name) && !props.has(symbol.name))
      .filter((symbol) => this.isOwn(symbol) && this.callsOf(symbol).length > 0)
      .map((symbol) => {
        const type = this.checker.getTypeOfSymbol(symbol).getNonNullableType();
        const signatures = type.getCallSignatures();
        const texts = signatures.map(
          (one) =>
            `${this.text.parameters(parametersOf(this.checker, one)) ?? '(...args: any[])'} => ${this.text.plain(one.getReturnType())}`,
        );
        return {
          kind: 'method',
          name: symbol.name,
          ...(signatures[0] && docCommentOf(signatures[0])),
          ...docCommentOf(symbol),
          type: texts.join(' | '),
          shape: this.shapes.add(type),
        };
      });
  }
}
