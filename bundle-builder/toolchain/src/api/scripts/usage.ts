import { getBindingIdentifiers, isFunction, type Node, traverseFast } from '@babel/types';
import type { Evaluator } from './evaluator.ts';
import type { Findings } from './findings.ts';
import { type Located, nameOf, textOf } from './value.ts';

/** What a compiled template calls the instance. */
const IN_TEMPLATE = /^(_ctx|\$setup|\$options|_vm)$/;

/** The name by which a node is known: `slots` for `slots`, `ctx.slots` and `useSlots()`. */
function roleOf(node: Node): string | undefined {
  if (node.type === 'CallExpression') {
    const [inner] = node.arguments;
    const called = nameOf(node.callee) ?? '';
    return called === 'useSlots' ? 'slots' : called.endsWith('unref') && inner ? roleOf(inner) : undefined;
  }
  const name = nameOf(
    node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression' ? node.property : node,
  );
  return node.type === 'StringLiteral' ? undefined : name?.replace(/^(\$|__)/, '').replace('scopedSlots', 'slots');
}

/** Whether a value has all the slots in it, so that a component below may render any of them. */
function holdsSlots(value: Node): boolean {
  let holds = false;
  traverseFast(value, (node) => {
    holds ||= node.type === 'ObjectProperty' && roleOf(node.value) === 'slots';
  });
  return holds;
}

/** Finds the slots that code reads, the events that it emits and the methods that it exposes. */
export function readUsage(evaluator: Evaluator, found: Findings, code: Located, declaresEvents: boolean): void {
  const { scope } = code;
  const note = (kind: 'slot' | 'event', name: string | undefined): void => {
    if (name !== undefined) found.add(kind, name);
    else if (kind === 'slot' || !declaresEvents) found.unknown.add(kind);
  };
  const functions: (Node & { params: Node[] })[] = [];
  // A parameter hides a constant of the same name, which is all that the scope knows.
  const isParameter = (node: Node): boolean =>
    node.type === 'Identifier' &&
    functions.some(
      ({ start, end, params }) =>
        (start ?? 0) <= (node.start ?? 0) &&
        (node.end ?? 0) <= (end ?? 0) &&
        params.some((param) => node.name in getBindingIdentifiers(param)),
    );
  const text = (node: Node | undefined): string | undefined =>
    node && !isParameter(node) ? textOf(evaluator.evaluate(node, scope)) : undefined;
  traverseFast(code.node, (node) => {
    if (isFunction(node)) functions.push(node);
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
      const name = (): string | undefined => (node.computed ? text(node.property) : nameOf(node.property));
      if (roleOf(node.object) === 'slots') note('slot', name());
      else if (IN_TEMPLATE.test(nameOf(node.object) ?? '')) found.rendered.add(name() ?? '');
    } else if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern') {
      if (node.init && roleOf(node.init) === 'slots')
        node.id.properties.forEach((property) => note('slot', 'key' in property ? nameOf(property.key) : undefined));
    } else if (node.type === 'SpreadElement') {
      if (roleOf(node.argument) === 'slots') found.unknown.add('slot');
    } else if (node.type === 'CallExpression') {
      const [first, second] = node.arguments;
      const callee = roleOf(node.callee) ?? '';
      if (/^emits?$/.test(callee)) note('event', text(first));
      else if (callee === 'slots' || callee === '_t') note('slot', first ? text(first) : 'default');
      // Vue's `renderSlot`, under whatever name a minifier gave it.
      else if (first && roleOf(first) === 'slots' && text(second) !== undefined) note('slot', text(second));
      else if (/^(use)?expose$/i.test(callee) && first) readExposed(evaluator, found, { node: first, scope });
      else if (/^(provide|reactive)$/.test(callee) && node.arguments.some(holdsSlots)) found.unknown.add('slot');
      else if (node.arguments.some((argument) => roleOf(argument) === 'slots')) found.unknown.add('slot');
    }
  });
}

/** Finds what a hand-written render function takes from `this`. */
export function readInstanceUse(found: Findings, render: Node): void {
  traverseFast(render, (node) => {
    if (node.type === 'MemberExpression' && node.object.type === 'ThisExpression')
      found.rendered.add(nameOf(node.property) ?? '');
    else if (
      node.type === 'VariableDeclarator' &&
      node.id.type === 'ObjectPattern' &&
      node.init?.type === 'ThisExpression'
    )
      node.id.properties.forEach((property) => 'key' in property && found.rendered.add(nameOf(property.key) ?? ''));
  });
}

/** A component exposes state too. What is not seen to be a function is listed only if its types or docs say so. */
function readExposed(evaluator: Evaluator, found: Findings, { node, scope }: Located): void {
  const exposed = evaluator.evaluate(node, scope);
  if (exposed.kind !== 'object') return;
  for (const [name, field] of exposed.fields) {
    const local = RegExp.escape(('value' in field.at.node && nameOf(field.at.node.value as Node)) || name);
    const declared = new RegExp(`function ${local}\\(|(?<![\\w$.])${local} ?= ?(async ?)?(\\(|function|[\\w$]+ ?=>)`);
    found.exposed.add(name);
    const isFunction = field.value().kind === 'function' || declared.test(scope.module.script);
    found.add('method', name, isFunction ? field.at : undefined, { internal: !isFunction });
  }
}
