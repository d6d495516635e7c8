// The compiler for an edited Vue 2 demo. The frame loads it only when the reader asks to edit.
import {
  compileScript,
  compileStyle,
  compileTemplate,
  parse,
  type SFCDescriptor,
  type SFCScriptBlock,
} from 'vue2-compiler';
import type { Exports } from '../stage/framework.ts';
import { asComponent, errorAt, evaluate, provideCompiler, styleBlock } from './compiling.ts';
import { optionsOf } from './host.ts';

const filename = 'Demo.vue';

function parsed(source: string, addsRoot = false): SFCDescriptor {
  return parse({ source: asComponent(source, addsRoot), filename, sourceMap: false });
}

function template(sfc: SFCDescriptor, script: SFCScriptBlock | undefined, id: string): { code: string; error?: Error } {
  if (!sfc.template) return { code: '' };
  const { content, start: offset } = sfc.template;
  const { code, errors } = compileTemplate({
    source: content,
    filename,
    isProduction: true,
    isTS: script?.lang?.startsWith('ts') ?? false,
    prettify: false,
    transformAssetUrls: true,
    compilerOptions: {
      outputSourceRange: true,
      ...(sfc.styles.some((style) => style.scoped) && { scopeId: `data-v-${id}` }),
    },
    ...(script?.bindings && { bindings: script.bindings }),
  });
  const [first] = errors;
  if (!first) return { code: `${code}\nexport default { render, staticRenderFns, _compiled: true };` };
  const { msg, start = 0 } = typeof first === 'string' ? { msg: first } : first;
  return { code, error: errorAt((sfc.source.slice(0, offset) + content.slice(0, start)).split('\n').length, msg) };
}

provideCompiler({
  component(source, id, require, built) {
    const sfc = parsed(source);
    const script =
      (sfc.script ?? sfc.scriptSetup) ? compileScript(sfc, { id, isProd: true, sourceMap: false }) : undefined;
    // Vue 2 needs one root element, which bare markup often lacks.
    const plain = template(sfc, script, id);
    const { code, error } = plain.error ? template(parsed(source, true), script, id) : plain;
    if (error) throw error;
    const language = script?.lang ?? 'js';
    const component = evaluate(script?.content ?? '', language, require).default ?? {};
    const options = Object.assign(optionsOf(component), evaluate(code, language, require).default);
    if (sfc.styles.some((style) => style.scoped)) options._scopeId = `data-v-${id}`;
    // The build gives a component the classes of its CSS modules in its first `beforeCreate` hook.
    const [setsClasses] = [(optionsOf(built) as Exports).beforeCreate].flat();
    if (setsClasses && sfc.styles.some((style) => style.module))
      options.beforeCreate = [setsClasses, options.beforeCreate ?? []].flat();
    return component;
  },
  styleBlocks: (source) => parsed(source).styles.map(styleBlock),
  css({ content, scoped }, id) {
    const { code, errors } = compileStyle({
      source: content,
      filename,
      id: `data-v-${id}`,
      scoped,
      isProd: true,
      postcssOptions: { map: false },
    });
    if (errors[0]) throw errors[0];
    return code;
  },
});
