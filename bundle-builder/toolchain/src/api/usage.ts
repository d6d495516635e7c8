import { type Node, traverseFast } from '@babel/types';
import type { SFCTemplateBlock } from '@vue/compiler-sfc';
import type { Evaluator } from './evaluator.ts';
import { type Facts, memberAt } from './facts.ts';
import { type Located, nameOf, textOf } from './value.ts';

type TemplateNode = NonNullable<SFCTemplateBlock['ast']>['children'][number];

/** The name by which a node is known: `slots` for `slots`, `ctx.slots` and `useSlots()`. */
function roleOf(node: Node): string | undefined {
  if (node.type === 'CallExpression') return nameOf(node.callee) === 'useSlots' ? 'slots' : undefined;
  const name = nameOf(
    node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression' ? node.property : node,
  );
  return node.type === 'StringLiteral' ? undefined : name?.replace(/^\$/, '').replace('scopedSlots', 'slots');
}

/** Finds the slots that code reads, the events that it emits and the methods that it exposes. */
export function readScriptUsage(evaluator: Evaluator, facts: Facts, code: Located, declaresEvents: boolean): void {
  const { scope } = code;
  const note = (kind: 'slots' | 'events', node: Node, name: string | undefined): void => {
    if (name !== undefined) facts.add(kind, memberAt(name, { node: { ...node, leadingComments: null }, scope }));
    else if (kind === 'slots' || !declaresEvents) facts.markUnknown(kind);
  };
  const text = (node: Node | undefined): string | undefined => node && textOf(evaluator.evaluate(node, scope));
  traverseFast(code.node, (node) => {
    if (
      (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') &&
      roleOf(node.object) === 'slots'
    ) {
      note('slots', node, node.computed ? text(node.property) : nameOf(node.property));
    } else if (
      node.type === 'VariableDeclarator' &&
      node.id.type === 'ObjectPattern' &&
      node.init &&
      roleOf(node.init) === 'slots'
    ) {
      node.id.properties.forEach((property) =>
        note('slots', property, 'key' in property ? nameOf(property.key) : undefined),
      );
    } else if (node.type === 'JSXExpressionContainer' || node.type === 'SpreadElement') {
      if (roleOf('expression' in node ? node.expression : node.argument) === 'slots') facts.markUnknown('slots');
    } else if (node.type === 'CallExpression') {
      const [first, second] = node.arguments;
      const callee = roleOf(node.callee) ?? '';
      if (/^emits?$/.test(callee)) note('events', node, text(first));
      else if (callee === 'slots') note('slots', node, first ? text(first) : 'default');
      else if (callee === 'renderSlot') note('slots', node, text(second));
      else if (/^(define|use)?expose$/i.test(callee) && first) readExposed(evaluator, facts, { node: first, scope });
      else if (node.arguments.some((argument) => roleOf(argument) === 'slots')) facts.markUnknown('slots');
    }
  });
}

/** A component exposes state too. What is seen to be a ref or a constant is no method. */
function readExposed(evaluator: Evaluator, facts: Facts, { node, scope }: Located): void {
  const exposed = evaluator.evaluate(node, scope);
  if (exposed.kind !== 'object') return;
  for (const [name, field] of exposed.fields) {
    const declared = new RegExp(
      `function ${RegExp.escape(name)}\\b|\\b${RegExp.escape(name)} = (async )?(\\(|function|\\w+ =>)`,
    );
    if (field.value().kind === 'function' || declared.test(scope.module.script))
      facts.add('methods', memberAt(name, field.at));
  }
}

/** Finds a template's `<slot>` outlets, and the slots and events that its expressions name. */
export function readTemplateUsage(facts: Facts, file: string, nodes: TemplateNode[]): void {
  for (const node of nodes) {
    if (!('tag' in node)) continue;
    const place = { file, line: node.loc.start.line };
    if (node.tag === 'slot') {
      const fixed = node.props.find((prop) => 'value' in prop && prop.name === 'name');
      const bound = node.props.some((prop) => 'rawName' in prop && /^(v-bind)?:name$/.test(prop.rawName ?? ''));
      if (bound) facts.markUnknown('slots');
      else facts.add('slots', { name: (fixed && 'value' in fixed && fixed.value?.content) || 'default', ...place });
    }
    for (const prop of node.props) {
      const expression = 'exp' in prop ? (prop.exp?.loc.source ?? '') : '';
      for (const [, name = ''] of expression.matchAll(/(?<![\w.])\$?emits?\(\s*['"]([^'"]+)['"]\s*[,)]/g)) {
        facts.add('events', { name, file, line: prop.loc.start.line });
      }
    }
    readTemplateUsage(facts, file, node.children);
  }
}
