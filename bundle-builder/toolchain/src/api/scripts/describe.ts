import { hashOf } from '../../files.ts';
import type { Member } from '../protocol.ts';
import type { Evaluator } from './evaluator.ts';
import { Findings } from './findings.ts';
import type { Origin } from './modules.ts';
import { runtimeProp } from './props.ts';
import { readInstanceUse, readUsage } from './usage.ts';
import { fieldOf, type Located, looksLikeComponent, type ObjectValue, sourceOf, textOf, type Value } from './value.ts';

const DEEPEST_MIXIN = 16;
const VIEWS = ['setup', 'render', 'template', 'extends', 'mixins'];

/** What a component's script says. */
export interface ScriptedComponent {
  name?: string | undefined;
  /** `other` is a function, or something that could not be followed. */
  form: 'options' | 'data' | 'other';
  members: Member[];
  unknown: Member['kind'][];
  /** The names that are on its instance only for its own template. */
  internal: string[];
  /** Whether it has a template or a render function of its own, which a mere list of props has not. */
  hasView: boolean;
  /** The file in which it is written, and a hash of its code. */
  file?: string | undefined;
  code: string;
}

export function describeComponent(evaluator: Evaluator, origin: Origin | undefined): ScriptedComponent {
  const found = new Findings();
  let form: ScriptedComponent['form'] = 'other';
  let hasView = false;
  let code: Located[] = [];
  try {
    const value = evaluator.valueAt(origin);
    readComponent(evaluator, found, value, 0);
    if (looksLikeComponent(value)) form = 'options';
    else if ('open' in value || value.kind === 'literal') form = 'data';
    hasView = value.kind === 'object' && (value.sfc !== undefined || VIEWS.some((name) => value.fields.has(name)));
    code = value.kind === 'object' ? codeOf(value) : value.kind === 'function' ? [value.code] : [];
  } catch (error) {
    // Code that nests too deep to follow, or a pattern that is none.
    if (!(error instanceof RangeError || error instanceof SyntaxError)) throw error;
    found.markUnreadable();
  }
  return {
    name: found.name,
    form,
    hasView,
    members: [...found.members.values()],
    unknown: [...found.unknown],
    internal: [...found.rendered].filter((name) => !found.exposed.has(name)),
    file: code[0]?.scope.module.file,
    code: hashOf(code.map(sourceOf)),
  };
}

function readComponent(evaluator: Evaluator, found: Findings, component: Value, depth: number): void {
  if (component.kind !== 'object' || component.open || depth > DEEPEST_MIXIN) found.markUnreadable();
  if (component.kind !== 'object' || depth > DEEPEST_MIXIN) return;

  const mixins = fieldOf(component, 'mixins');
  const bases = [
    fieldOf(component, 'extends'),
    ...(mixins?.kind === 'array' && !mixins.open ? mixins.items : [mixins]),
  ];
  bases.forEach((base) => base && readComponent(evaluator, found, base, depth + 1));
  found.name = textOf(fieldOf(component, 'name')) ?? found.name;

  const [props, emits, methods] = ['props', 'emits', 'methods'].map((name) => fieldOf(component, name));
  if (props) found.addAll('prop', props, (declaration) => runtimeProp(evaluator, declaration));
  if (emits) found.addAll('event', emits);
  for (const [name, field] of methods?.kind === 'object' ? methods.fields : [])
    if (!/^[$_]/.test(name)) found.add('method', name, field.at);
  codeOf(component).forEach((code) => readUsage(evaluator, found, code, emits !== undefined));
  const render = fieldOf(component, 'render');
  if (render?.kind === 'function') readInstanceUse(found, render.code.node);
}

/** Its whole file if it has one to itself, and its options wherever they are written. */
function codeOf({ sfc, fields }: ObjectValue): Located[] {
  const options = [...fields]
    .filter(([name]) => name !== 'install')
    .map(([name, field]) => (/^(setup|render)$/.test(name) ? (field.value().at ?? field.at) : field.at))
    .filter(({ scope }) => scope.module !== sfc);
  return sfc ? [{ node: sfc.program, scope: sfc.scope }, ...options] : options;
}
