import type { Job } from '../job.ts';
import type { ComponentFacts } from '../protocol.ts';
import { Evaluator } from './evaluator.ts';
import { Facts } from './facts.ts';
import { readMacros } from './macros.ts';
import { Modules } from './modules.ts';
import { runtimeProp, typedProp } from './props.ts';
import { membersOf } from './types.ts';
import { readScriptUsage, readTemplateUsage } from './usage.ts';
import { fieldOf, looksLikeComponent, type ObjectValue, textOf, type Value } from './value.ts';

import { memoised } from '../memo.ts';

const DEEPEST_MIXIN = 16;

/** Reads the API of components, given by name, from their source. */
export async function describeComponents(
  components: Record<string, { module: string; name: string }>,
  job: Job,
): Promise<Record<string, ComponentFacts>> {
  const modules = new Modules(job);
  const evaluator = new Evaluator();
  const describe = (file: string, name: string, inputs: Set<string>): ComponentFacts => {
    const facts = new Facts();
    try {
      const component = evaluator.valueAt(modules.get(file)?.exported(name));
      readComponent(evaluator, facts, component, 0);
      if (job.workspace.dialect.jsx.functionComponents ?? job.workspace.dialect.jsx.resolveType)
        readSetupType(facts, component);
      facts.renderable = component.kind !== 'object' ? component.kind !== 'literal' : looksLikeComponent(component);
    } catch (error) {
      // Source that nests too deep to follow, or a pattern that is none. It compiled, so it is only unread.
      if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
      facts.markUnknown('props', 'events', 'slots');
    }
    modules.reachedFrom(file).forEach((reached) => inputs.add(reached));
    return facts.result();
  };
  const described: Record<string, ComponentFacts> = {};
  for (const [component, { module, name }] of Object.entries(components))
    described[component] = await memoised(job, ['facts', module, name, job.files.disk.shape], (inputs) =>
      describe(module, name, inputs),
    );
  return described;
}

function readComponent(evaluator: Evaluator, facts: Facts, component: Value, depth: number): void {
  if (component.kind !== 'object' || component.open || depth > DEEPEST_MIXIN)
    facts.markUnknown('props', 'events', 'slots');
  if (component.kind !== 'object' || depth > DEEPEST_MIXIN) return;

  const mixins = fieldOf(component, 'mixins');
  const bases = [
    fieldOf(component, 'extends'),
    ...(mixins?.kind === 'array' && !mixins.open ? mixins.items : [mixins]),
  ];
  bases.forEach((base) => base && readComponent(evaluator, facts, base, depth + 1));
  readDeclarations(evaluator, facts, component);

  const { sfc: module } = component;
  if (module) readMacros(evaluator, facts, module, (options) => readComponent(evaluator, facts, options, depth + 1));
  // A wrapper may rename the component, so its own name comes after that of defineOptions.
  facts.name = textOf(fieldOf(component, 'name')) ?? facts.name;

  const declaresEvents = component.fields.has('emits') || (module?.script.includes('defineEmits') ?? false);
  if (module) {
    readTemplateUsage(facts, module.file, module.sfc?.template?.ast?.children ?? []);
    readScriptUsage(evaluator, facts, { node: module.program, scope: module.scope }, declaresEvents);
  }
  for (const [name, field] of component.fields) {
    const code = /^(setup|render)$/.test(name) ? (field.value().at ?? field.at) : field.at;
    if (code.scope.module !== module) readScriptUsage(evaluator, facts, code, declaresEvents);
  }
}

/** Where the JSX transform makes runtime props of the type of `setup`'s first parameter. */
function readSetupType(facts: Facts, component: Value): void {
  const setup = fieldOf(component, 'props') ? undefined : fieldOf(component, 'setup');
  const [first] = setup?.kind === 'function' ? setup.code.node.params : [];
  const annotation = first && 'typeAnnotation' in first ? first.typeAnnotation : undefined;
  if (setup?.kind !== 'function' || annotation?.type !== 'TSTypeAnnotation') return;
  const { members, open } = membersOf({ node: annotation.typeAnnotation, scope: setup.code.scope });
  members.forEach((member) => facts.addProp(typedProp(member, undefined)));
  if (open) facts.markUnknown('props');
}

function readDeclarations(evaluator: Evaluator, facts: Facts, component: ObjectValue): void {
  const props = fieldOf(component, 'props');
  if (props?.kind === 'object') {
    props.fields.forEach((field, name) => facts.addProp(runtimeProp(evaluator, name, field.value(), field.at)));
  }
  for (const item of props?.kind === 'array' ? props.items : []) {
    const name = textOf(item);
    if (name === undefined) facts.markUnknown('props');
    else facts.addProp(runtimeProp(evaluator, name, undefined, item.at));
  }
  if (props && (!('open' in props) || props.open)) facts.markUnknown('props');

  const emits = fieldOf(component, 'emits');
  if (emits) facts.addNames('events', emits);
  const slots = fieldOf(component, 'slots')?.cast;
  if (slots) facts.addMembers('slots', membersOf(slots));
}
