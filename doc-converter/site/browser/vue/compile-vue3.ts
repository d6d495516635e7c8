// The compiler for an edited Vue 3 demo. The frame loads it only when the reader asks to edit.
import {
  type CompilerError,
  compileScript,
  compileStyle,
  compileTemplate,
  parse,
  type SFCDescriptor,
} from '@vue/compiler-sfc';
import type { Exports } from '../stage/framework.ts';
import { asComponent, errorAt, evaluate, provideCompiler, styleBlock } from './compiling.ts';

const filename = 'Demo.vue';

function explained(error: string | CompilerError | SyntaxError): Error {
  if (typeof error === 'string') return new Error(error);
  return errorAt('loc' in error ? error.loc?.start.line : undefined, error.message);
}

function moduleOf(sfc: SFCDescriptor, id: string): string {
  const script =
    (sfc.script ?? sfc.scriptSetup) &&
    compileScript(sfc, { id, isProd: true, inlineTemplate: true, genDefaultAs: '__demo', sourceMap: false });
  const lines = [script?.content ?? 'const __demo = {};', 'export default __demo;'];
  if (sfc.template && !sfc.scriptSetup) {
    const { code, errors } = compileTemplate({
      id,
      filename,
      source: sfc.template.content,
      isProd: true,
      scoped: sfc.styles.some((style) => style.scoped),
      slotted: sfc.slotted,
      compilerOptions: {
        bindingMetadata: script?.bindings,
        expressionPlugins: script?.lang?.startsWith('ts') ? ['typescript'] : [],
      },
    });
    if (errors[0]) throw explained(errors[0]);
    lines.push(code.replace(/^export function render\(/m, '__demo.render = function ('));
  }
  return lines.join('\n');
}

/** JSX as calls of `h`. Directives such as `v-model` need Vue's Babel plugin, which is too large to load here. */
function jsxFor({ h, Fragment }: Exports): object {
  const element = (type: unknown, props: object | null, ...children: unknown[]): unknown => {
    const [first] = children;
    const isSlots = typeof first === 'function' || (first?.constructor === Object && !('__v_isVNode' in Object(first)));
    const isComponent = typeof type !== 'string' && type !== Fragment;
    const slots = isSlots || children.length === 0 ? first : () => children;
    return (h as (...all: unknown[]) => unknown)(type, props, isComponent ? slots : children);
  };
  return { element, Fragment };
}

provideCompiler({
  component(source, id, require, built) {
    const { descriptor, errors } = parse(asComponent(source, false), { filename, sourceMap: false });
    if (errors[0]) throw explained(errors[0]);
    const language = (descriptor.scriptSetup ?? descriptor.script)?.lang ?? 'js';
    const exports = evaluate(moduleOf(descriptor, id), language, require, jsxFor(require('vue') as Exports));
    return Object.assign(exports.default as object, {
      __scopeId: descriptor.styles.some((style) => style.scoped) ? `data-v-${id}` : undefined,
      __cssModules: (built as Exports | undefined)?.__cssModules,
    });
  },
  styleBlocks: (source) =>
    parse(asComponent(source, false), { filename, sourceMap: false }).descriptor.styles.map(styleBlock),
  css({ content, scoped }, id) {
    const { code, errors } = compileStyle({ source: content, filename, id: `data-v-${id}`, scoped, isProd: true });
    if (errors[0]) throw errors[0];
    return code;
  },
});
