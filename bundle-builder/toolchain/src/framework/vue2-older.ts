// Templates are compiled by Vue 2.7, and run on any Vue in the library's peer range.

import type { SFCDescriptor } from '@vue/compiler-sfc';
import type { Job } from '../job.ts';
import { placeAt } from '../problem.ts';
import type { Diagnostic } from '../protocol.ts';
import { dottedName, type Node, parseScript, walk } from '../syntax.ts';

const VUE_MANIFEST = 'node_modules/vue/package.json';

/** Stands in for one of Vue's render helpers, in the calls that an older Vue would misread. */
interface Shim {
  helper: string;
  since: string;
  isNeeded(args: Node[]): boolean;
  name: string;
  code: string;
}

const SHIMS: Shim[] = [
  // An older Vue shows nothing for fallback content that is a function. It is still rendered only when it is shown,
  // unless the slot is passed on to another slot, where Vue wraps the result.
  {
    helper: '_vm._t',
    since: '2.6.13',
    isNeeded: ([, fallback]) => fallback?.type === 'FunctionExpression',
    name: '_sfc_slot',
    code: `(vm, name, fallback, props, bound) => props?.slot || bound?.slot
      ? vm._t(name, fallback(), props, bound)
      : vm._t(name, null, props, bound) || fallback()`,
  },
  // Vue 2.6.0 to 2.6.6 take the arguments that mark scoped slots as changeable in another order, and throw.
  {
    helper: '_vm._u',
    since: '2.6.7',
    isNeeded: (args) => args.length > 1,
    name: '_sfc_scopedSlots',
    code: `(vm, list) => { const slots = vm._u(list); if (slots.$stable) slots.$stable = false; return slots; }`,
  },
];

/** Compiled render functions, changed to run on the oldest Vue that apps may have, and on the one that demos have. */
export function forOlderVue(render: string, job: Job, inputs: Set<string>): string {
  const called = SHIMS.filter(({ helper }) => render.includes(`${helper}(`));
  if (called.length === 0) return render;
  inputs.add(VUE_MANIFEST);
  const { version } = JSON.parse(job.files.text(VUE_MANIFEST)) as { version?: string };
  const shims = called.filter(({ since }) => isBefore(job.workspace.oldestVue2, since) || isBefore(version, since));
  const program = shims.length > 0 ? parseScript(render, 'ts') : undefined;
  if (!program) return render;
  const calls: { start: number; end: number; shim: Shim }[] = [];
  walk(program, (node) => {
    if (node.type !== 'CallExpression') return;
    const shim = shims.find(({ helper }) => helper === dottedName(node.callee));
    if (shim?.isNeeded(node.arguments)) calls.push({ start: node.start, end: node.callee.end + 1, shim });
  });
  const used = shims.filter((shim) => calls.some((call) => call.shim === shim));
  return (
    used.map(({ name, code }) => `const ${name} = ${code};\n`).join('') +
    calls
      .sort((a, b) => b.start - a.start)
      .reduce((code, { start, end, shim }) => `${code.slice(0, start)}${shim.name}(_vm, ${code.slice(end)}`, render)
  );
}

type Template = NonNullable<NonNullable<SFCDescriptor['template']>['ast']>;
type Feature = [what: string, since: string, offset: number];

/** A warning for each feature of a component that the oldest Vue in the peer range lacks, at its first use. */
export function tooNewFeatures(job: Job, file: string, sfc: SFCDescriptor): Diagnostic[] {
  const { oldestVue2 } = job.workspace;
  const { source, scriptSetup, styles, cssVars, template } = sfc;
  const used: Feature[] = directivesIn(template?.ast?.children ?? []);
  if (scriptSetup) used.push(['<script setup>', '2.7.0', scriptSetup.loc.start.offset]);
  if (cssVars.length > 0)
    used.push(['v-bind() in CSS', '2.7.0', source.indexOf('v-bind', styles[0]?.loc.start.offset)]);
  if (template && 'functional' in template.attrs)
    used.push(['A functional template', '2.5.0', template.loc.start.offset]);
  return used
    .filter(([what, since], index) => isBefore(oldestVue2, since) && used.findIndex(([one]) => one === what) === index)
    .map(([what, since, offset]) => ({
      severity: 'warning',
      code: 'vue-too-old',
      message: `${what} needs Vue ${since}, but the package admits Vue ${oldestVue2}`,
      hint: `Start the range of vue under peerDependencies at ${since}.`,
      ...placeAt(file, source, offset),
    }));
}

function directivesIn(nodes: Template['children']): Feature[] {
  return nodes.flatMap((node) => {
    if (!('props' in node)) return [];
    const own = node.props.flatMap((prop): Feature[] => {
      if (!('modifiers' in prop)) return [];
      const { name, arg, exp, loc } = prop;
      if (name === 'slot') return exp ? [] : [['Filling $slots with v-slot', '2.6.0', loc.start.offset]];
      if (name === 'on' && !arg) return [['v-on with an object', '2.4.0', loc.start.offset]];
      const isDynamic = (name === 'on' || name === 'bind') && arg && 'isStatic' in arg && !arg.isStatic;
      return isDynamic ? [['A dynamic argument', '2.6.0', loc.start.offset]] : [];
    });
    return [...own, ...directivesIn(node.children)];
  });
}

function isBefore(version: string | null | undefined, other: string): boolean {
  return typeof version === 'string' && version.localeCompare(other, 'en', { numeric: true }) < 0;
}
