import type TypeScript from 'typescript';
import { remembered } from '../../maps.ts';
import { ts } from '../../types/typescript.ts';

/** React's own, which every element has. */
const NOT_OF_THE_DOM = /^(key|ref)$/;

/**
 * Sums up the props that a component takes from React's types for the DOM. An interface of which it takes most is named,
 * unless a named one extends it. Props that were picked from an interface keep their own names.
 */
export function inheritsOf(checker: TypeScript.TypeChecker, props: TypeScript.Symbol[]): string[] {
  const byInterface = new Map<TypeScript.InterfaceDeclaration, Set<string>>();
  for (const { name, declarations = [] } of props.filter((one) => !NOT_OF_THE_DOM.test(one.name)))
    for (const owner of declarations.map(({ parent }) => parent).filter(ts.isInterfaceDeclaration))
      remembered(byInterface, owner, () => new Set()).add(name);
  const whole = [...byInterface].filter(([owner, names]) => 2 * names.size >= owner.members.length).map(([one]) => one);
  const basesOf = (type: TypeScript.Type): string[] =>
    (type.symbol.declarations ?? [])
      .filter(ts.isInterfaceDeclaration)
      .flatMap((one) => one.heritageClauses?.flatMap(({ types }) => types) ?? [])
      .map((base) => checker.getTypeAtLocation(base))
      .flatMap((base) => (base.getSymbol() ? [base.symbol.name, ...basesOf(base)] : []));
  // Half of a small interface may have been picked. It is taken whole only if its bases are.
  const named = whole.filter((owner) =>
    basesOf(checker.getTypeAtLocation(owner)).every((base) => whole.some(({ name }) => name.text === base)),
  );
  const implied = new Set(named.flatMap((owner) => basesOf(checker.getTypeAtLocation(owner))));
  const covered = new Set(named.flatMap((owner) => [...(byInterface.get(owner) ?? [])]));
  const picked = [...byInterface.values()].flatMap((names) => [...names]).filter((name) => !covered.has(name));
  const interfaces = named.map(({ name }) => name.text).filter((name) => !implied.has(name));
  return [...new Set([...interfaces.sort(), ...picked.sort()])];
}
