import { createRequire } from 'node:module';
import {
  compileScript,
  compileTemplate,
  type CompilerError,
  type SFCDescriptor,
  type SFCScriptBlock,
  type SFCTemplateCompileOptions,
} from '@vue/compiler-sfc';
import { vueDemos } from '../demo/kit.ts';
import type { Job } from '../job.ts';
import { isStackOverflow } from '../nesting.ts';
import { messageOf, placeAt, Problem, SYNTAX_HINT } from '../problem.ts';
import type { Place } from '../protocol.ts';
import { isDependency } from '../resolver.ts';
import { readingTypes } from '../script/type-reader.ts';
import { type CompiledScript, type Framework, SELF } from './framework.ts';

const load = createRequire(import.meta.url);

export const VUE3: Framework = {
  moduleTarget: 'es2020',
  parsesTemplates: true,
  compileComponent,
  cssModulesCode: (classes) => `${SELF}.__cssModules = ${classes};`,
  hasJsxInScripts: () => false,
  jsxTransform({ workspace, isCustomElement }) {
    const { plugin, functionComponents, ...options } = workspace.dialect.jsx;
    if (plugin !== undefined) return { plugins: [load('@hcysunyang/babel-plugin-vue-next-jsx')] };
    return {
      plugins: [[load('@vue/babel-plugin-jsx'), { resolveType: functionComponents, ...options, isCustomElement }]],
    };
  },
  hostPackages: [],
  typescriptOptions: { jsxImportSource: 'vue' },
  hasLanguageTools: true,
  demos: vueDemos('vue3-app.ts', { needsOneRoot: false }),
  storyRenderer: 'story3.ts',
  templateCompiler: 'templates3.ts',
  bundlesApart: true,
};

function compileComponent(
  job: Job,
  file: string,
  descriptor: SFCDescriptor,
  id: string,
  inputs: Set<string>,
): CompiledScript {
  const scoped = descriptor.styles.some((style) => style.scoped);
  const block = descriptor.scriptSetup ?? descriptor.script;
  const script = block ? compileScripts(job, file, descriptor, id, inputs) : undefined;
  const lines = [script?.content ?? `const ${SELF} = {};`];
  if (descriptor.template && !descriptor.scriptSetup) {
    const options = { id, scoped, slotted: descriptor.slotted, source: descriptor.template.content };
    lines.push(renderFunction(file, descriptor, script, options), `${SELF}.render = _sfc_render;`);
  }
  if (scoped) lines.push(`${SELF}.__scopeId = 'data-v-${id}';`);
  lines.push(`export default ${SELF};`);
  return { code: lines.join('\n'), map: script?.map && JSON.stringify(script.map), language: block?.lang ?? 'js' };
}

function compileScripts(job: Job, file: string, sfc: SFCDescriptor, id: string, inputs: Set<string>): SFCScriptBlock {
  const templateOptions = { compilerOptions: { comments: false, isCustomElement: job.isCustomElement } };
  try {
    return readingTypes(job, file, inputs, (fs) =>
      compileScript(sfc, { id, isProd: true, inlineTemplate: true, genDefaultAs: SELF, templateOptions, fs }),
    );
  } catch (error) {
    throw error instanceof Problem || isStackOverflow(error) ? error : scriptProblem(job, file, sfc, error);
  }
}

function renderFunction(
  file: string,
  descriptor: SFCDescriptor,
  script: SFCScriptBlock | undefined,
  options: Pick<SFCTemplateCompileOptions, 'id' | 'scoped' | 'slotted' | 'source'>,
): string {
  const { code, errors } = compileTemplate({
    ...options,
    filename: descriptor.filename,
    ast: descriptor.template?.ast,
    isProd: true,
    compilerOptions: {
      comments: false,
      sourceMap: false,
      bindingMetadata: script?.bindings,
      expressionPlugins: script?.lang?.startsWith('ts') ? ['typescript'] : [],
    },
  });
  if (errors[0]) throw templateProblem(file, errors[0]);
  return code.replace(/^export function render\(/m, 'function _sfc_render(');
}

export function templateProblem(file: string, error: string | CompilerError | SyntaxError): Problem {
  const start = typeof error === 'object' && 'loc' in error ? error.loc?.start : undefined;
  return new Problem('syntax-error', messageOf(error), SYNTAX_HINT, {
    file,
    line: start?.line ?? 1,
    column: start?.column,
  });
}

/** Vue gives the place of an error in three ways: as a template location, as Babel's offset, or in a code frame. */
function scriptProblem(job: Job, file: string, sfc: SFCDescriptor, error: unknown): Problem {
  const { loc, pos } = error as { loc?: { start?: unknown }; pos?: number };
  if (loc?.start) return templateProblem(file, error as CompilerError);
  const [headline = '', ...frame] = messageOf(error).split('\n');
  const marked = /^(\d+) *\|.*\n +\| {2}( *)\^/m.exec(frame.join('\n'));
  const named = frame.find((line) => line.startsWith(`${job.files.root}/`));
  let place: Place = placeAt(file, sfc.source, ((sfc.scriptSetup ?? sfc.script)?.loc.start.offset ?? 0) + (pos ?? 0));
  if (marked) {
    place = {
      file: named ? job.files.relative(named) : file,
      line: Number(marked[1]),
      column: (marked[2]?.length ?? 0) + 1,
    };
  }
  const message = headline.replace(/^\[.*?\] /, '').replace(/ \(\d+:\d+\)$/, '');
  if (pos === undefined && place.file !== undefined && isDependency(place.file)) {
    return new Problem(
      'compile-error',
      `Vue's compiler cannot turn a type of this component into runtime props or events. It stops at ${place.file}:${place.line}: ${message}`,
      "List the members yourself, as in { name?: InputHTMLAttributes['name'] }. To leave them all to $attrs, write interface Props extends /* @vue-ignore */ TheType.",
      placeAt(file, sfc.source, sfc.source.search(/\bdefine(Props|Emits|Model)\s*</)),
    );
  }
  return pos === undefined
    ? new Problem(
        'compile-error',
        message,
        "Vue's compiler refuses this. Check the macro and the types that it is given.",
        place,
      )
    : new Problem('syntax-error', message, SYNTAX_HINT, place);
}
