import type TypeScript from 'typescript';
import { ts } from '../../types/typescript.ts';
import { alternativesOf } from './type-text.ts';

type Type = TypeScript.Type;

/** The types in which a component's declaration has its API. */
export interface Surface {
  framework: 'vue' | 'react';
  /** Undefined where they are only members of the instance, as with Vue 2. */
  props: Type | undefined;
  emit?: Type | undefined;
  slots?: Type | undefined;
  /** What a ref to it holds. */
  instance?: Type | undefined;
  /** The props that JSX lets an app leave out, because React's `defaultProps` has them. */
  defaulted?: string[] | undefined;
}

const REACT_NODE = /^(Element|ReactElement|ReactPortal)$/;

/** Undefined if a value of this type is no component. `amongReact` is whether the package's types are React's alone. */
export function surfaceOf(checker: TypeScript.TypeChecker, type: Type, amongReact: boolean): Surface | undefined {
  // `ComponentType` is a class or a function.
  if (amongReact && type.isUnion()) {
    const surfaces = alternativesOf(type).map((one) => surfaceOf(checker, one, amongReact));
    return surfaces.every(Boolean) ? surfaces.at(-1) : undefined;
  }
  const member = (of: Type | undefined, name: string): Type | undefined => {
    const symbol = of?.getNonNullableType().getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol).getNonNullableType();
  };
  const argument = (call: TypeScript.Signature, i: number): Type | undefined => {
    const symbol = call.parameters[i];
    return symbol && checker.getTypeOfSymbol(symbol).getNonNullableType();
  };
  const closed = (props: Type | undefined): Type | undefined =>
    props && props.getProperties().length === 0 && (props.flags & ts.TypeFlags.Any || props.getStringIndexType())
      ? undefined
      : props;

  const instances = type.getConstructSignatures().map((signature) => signature.getReturnType());
  const vue = instances.filter((instance) => instance.getProperty('$props'));
  const [instance] = vue;
  if (instance) {
    // An intersection adds its slots as a further constructor.
    const slots = instances.map((one) => member(one, '$slots')).findLast((one) => one?.getProperties().length);
    return {
      framework: 'vue',
      props: closed(member(instance, '$props')),
      emit: member(instance, '$emit'),
      slots,
      instance,
    };
  }
  const defaults = type.getProperty('defaultProps');
  const defaulted = (defaults && !(defaults.flags & ts.SymbolFlags.Optional) ? member(type, 'defaultProps') : undefined)
    ?.getProperties()
    .map(({ name }) => name);
  const react = instances.find((one) => one.getProperty('render') && one.getProperty('setState'));
  if (react) return { framework: 'react', props: closed(member(react, 'props')), instance: react, defaulted };

  const call = type.getCallSignatures().at(-1);
  if (!call) return undefined;
  const result = call.getReturnType();
  const props = closed(argument(call, 0));
  // Vue's language tools declare a generic component as a function, with its API in `__ctx`.
  const context = member(result, '__ctx');
  if (context) {
    const expose = member(context, 'expose')?.getCallSignatures()[0];
    const [emit, slots] = [member(context, 'emit'), member(context, 'slots')];
    return { framework: 'vue', props, emit, slots, instance: expose && argument(expose, 0) };
  }
  const returned = alternativesOf(result).flatMap((one) => one.getSymbol() ?? []);
  const isReacts = (symbol: TypeScript.Symbol): boolean =>
    REACT_NODE.test(symbol.name) &&
    (symbol.declarations ?? []).some((one) => one.getSourceFile().fileName.includes('/@types/react/'));
  // A part that only carries props for its parent, as a table's column does, renders nothing.
  const rendersNothing = amongReact && (result.flags & ts.TypeFlags.Null) !== 0;
  const isContext = member(type, 'Provider') && member(type, 'Consumer');
  if ((returned.some(isReacts) || rendersNothing) && !isContext) {
    const refs = alternativesOf(member(props, 'ref') ?? checker.getNeverType());
    const handle = refs.map((ref) => member(ref, 'current')).find(Boolean);
    return {
      framework: 'react',
      props: call.parameters.length === 0 ? checker.getNeverType() : props,
      instance: handle,
      defaulted,
    };
  }
  if (!returned.some(({ name }) => name === 'VNode' || name === 'Element') && !type.getProperty('inheritAttrs'))
    return undefined;
  const second = argument(call, 1);
  return { framework: 'vue', props, emit: member(second, 'emit'), slots: member(second, 'slots') };
}
