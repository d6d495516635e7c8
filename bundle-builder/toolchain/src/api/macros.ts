import type * as t from '@babel/types';
import type { Evaluator } from './evaluator.ts';
import { type Facts, memberAt } from './facts.ts';
import type { SourceModule } from './modules.ts';
import { runtimeProp, typedProp, typeFacts } from './props.ts';
import { alternativesOf, membersOf } from './types.ts';
import { fieldOf, type Located, merged, nameOf, textOf, type Value } from './value.ts';

/** Reads the macros of `<script setup>`. Those that take runtime options are handed to `readOptions`. */
export function readMacros(
  evaluator: Evaluator,
  facts: Facts,
  module: SourceModule,
  readOptions: (options: Value) => void,
): void {
  const { scope } = module;
  const value = (node: t.Node | undefined): Value | undefined => node && evaluator.evaluate(node, scope);

  function read(call: t.Node | null | undefined, defaults: (name: string) => Value | undefined): void {
    if (call?.type !== 'CallExpression') return;
    const [first, second] = call.arguments;
    const typeArgument = call.typeParameters?.params[0];
    const type = typeArgument && { node: typeArgument, scope };
    const asOption = (name: string): void => {
      const given = value(first);
      if (given)
        readOptions({
          kind: 'object',
          fields: new Map([[name, { value: () => given, at: { node: call, scope } }]]),
          open: false,
        });
    };
    switch (nameOf(call.callee)) {
      case 'withDefaults':
        return read(first, (name) => fieldOf(value(second) ?? merged([]), name));
      case 'defineProps': {
        if (!type) return asOption('props');
        const { members, open } = membersOf(type);
        members.forEach((member) => facts.addProp(typedProp(member, defaults(member.name))));
        return open ? facts.markUnknown('props') : undefined;
      }
      case 'defineEmits':
        return type ? facts.addMembers('events', membersOf(type)) : asOption('emits');
      case 'defineSlots':
        return type && facts.addMembers('slots', membersOf(type));
      case 'defineOptions':
        return readOptions(value(first) ?? merged([]));
      case 'defineModel':
        return readModel(value(first), value(second), type, { node: call, scope });
    }
  }

  function readModel(
    first: Value | undefined,
    second: Value | undefined,
    type: Located | undefined,
    at: Located,
  ): void {
    const name = textOf(first);
    const prop = runtimeProp(evaluator, name ?? 'modelValue', name === undefined ? first : second, at);
    facts.addProp(type ? { ...prop, ...typeFacts(alternativesOf(type)) } : prop);
    facts.add('events', memberAt(`update:${prop.name}`, at));
  }

  for (const statement of module.program.body) {
    if (statement.type === 'ExpressionStatement') read(statement.expression, () => undefined);
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
      if (init) init.leadingComments ??= statement.leadingComments ?? null;
      read(init, (name) => value(destructuredDefault(id, name)));
    }
  }
}

/** The default in `const { size = 'm' } = defineProps()`. */
function destructuredDefault(pattern: t.Node, name: string): t.Node | undefined {
  const property =
    pattern.type === 'ObjectPattern'
      ? pattern.properties.find((one) => 'key' in one && nameOf(one.key) === name)
      : undefined;
  return property && 'value' in property && property.value.type === 'AssignmentPattern'
    ? property.value.right
    : undefined;
}
