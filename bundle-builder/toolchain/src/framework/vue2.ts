import { createRequire } from 'node:module';
import type { SFCDescriptor } from '@vue/compiler-sfc';
import type * as Vue2 from 'vue2-compiler';
import { vueDemos } from '../demo/kit.ts';
import type { Job } from '../job.ts';
import { messageOf, placeAt, Problem, SYNTAX_HINT } from '../problem.ts';
import { cssProblem } from '../style/parse.ts';
import { type CompiledScript, type Framework, SELF } from './framework.ts';
import { forOlderVue, tooNewFeatures } from './vue2-older.ts';

const load = createRequire(import.meta.url);
const vue2Compiler = (): typeof Vue2 => load('vue2-compiler') as typeof Vue2;

export const VUE2: Framework = {
  // Its usual bundler, webpack 4, cannot parse ES2020.
  moduleTarget: 'es2018',
  parsesTemplates: false,
  compileComponent,
  cssModulesCode: (classes) =>
    `${SELF}.beforeCreate = [function () { Object.assign(this, ${classes}); }].concat(${SELF}.beforeCreate || []);`,
  scopeStyle(filename, source, id, scoped) {
    const options = { source, filename, id: `data-v-${id}`, scoped, isProd: true, postcssOptions: { map: false } };
    const { code, errors } = vue2Compiler().compileStyle(options);
    if (errors[0]) throw cssProblem(filename, errors[0]);
    return code;
  },
  hasJsxInScripts: (code) => /(\breturn|=>|[(=,?:&])\s*<[A-Za-z]/.test(code),
  jsxTransform: ({ workspace }, code) => ({
    presets: [
      [
        load('@vue/babel-preset-jsx'),
        { functional: workspace.dialect.jsx.functional !== false, compositionAPI: /\bsetup\b/.test(code) && 'native' },
      ],
    ],
  }),
  hostPackages: [],
  typescriptOptions: {},
  hasLanguageTools: false,
  demos: vueDemos('vue2-app.ts', { needsOneRoot: true }),
  storyRenderer: 'story2.ts',
  templateCompiler: 'templates2.ts',
  // Its default export does not survive `require`.
  bundlesApart: false,
};

function compileComponent(job: Job, file: string, sfc: SFCDescriptor, id: string, inputs: Set<string>): CompiledScript {
  const { source, styles } = sfc;
  const scoped = styles.some((style) => style.scoped);
  const compiler = vue2Compiler();
  const descriptor = compiler.parse({ source, filename: file, sourceMap: false });
  const block = descriptor.scriptSetup ?? descriptor.script;
  const language = block?.lang ?? 'js';
  const plugins =
    language === 'ts'
      ? (['typescript', 'decorators-legacy'] as const)
      : (['typescript', 'jsx', 'decorators-legacy'] as const);
  let script: Vue2.SFCScriptBlock | undefined;
  let code = `const _sfc_export = {};`;
  try {
    // A plain script needs no compiling, and is left whole for errors to be found on their lines.
    script =
      descriptor.scriptSetup || descriptor.cssVars.length > 0
        ? compiler.compileScript(descriptor, { id, isProd: true, sourceMap: false })
        : undefined;
    const padding = source.slice(0, block?.start ?? 0).replace(/[^\n]/g, '');
    if (block)
      code = compiler.rewriteDefault(script?.content ?? padding + source.slice(block.start, block.end), '_sfc_export', [
        ...plugins,
      ]);
  } catch (error) {
    const { loc } = error as { loc?: { line: number } };
    const line = script || descriptor.scriptSetup ? placeAt(file, source, block?.start ?? 0).line : loc?.line;
    throw new Problem('syntax-error', messageOf(error).split('\n')[0] ?? '', SYNTAX_HINT, { file, line: line ?? 1 });
  }

  // The export may be a constructor from Vue.extend, whose options are the component.
  const lines = [code, `const ${SELF} = typeof _sfc_export === 'function' ? _sfc_export.options : _sfc_export;`];
  const { template } = descriptor;
  if (template) {
    const isFunctional = 'functional' in template.attrs;
    const result = compiler.compileTemplate({
      source: template.content,
      filename: file,
      isProduction: true,
      isFunctional,
      isTS: language.startsWith('ts'),
      prettify: false,
      transformAssetUrls: true,
      compilerOptions: { outputSourceRange: true, ...(scoped && { scopeId: `data-v-${id}` }) },
      ...(script?.bindings && { bindings: script.bindings }),
    });
    const [error] = result.errors;
    if (error) {
      const { msg, start = 0 } = typeof error === 'string' ? { msg: error } : error;
      const lineInBlock = template.content.slice(0, start).split('\n').length - 1;
      throw new Problem('syntax-error', msg.split('\n')[0] ?? '', SYNTAX_HINT, {
        file,
        line: (placeAt(file, source, template.start).line ?? 1) + lineInBlock,
      });
    }
    const marks = `_compiled: true${isFunctional ? ', functional: true' : ''}`;
    lines.push(
      `Object.assign(${SELF}, (() => { ${forOlderVue(result.code, job, inputs)}\nreturn { render, staticRenderFns, ${marks} }; })());`,
    );
  }
  if (scoped) lines.push(`${SELF}._scopeId = 'data-v-${id}';`);
  return {
    code: [...lines, 'export default _sfc_export;'].join('\n'),
    map: undefined,
    language,
    warnings: tooNewFeatures(job, file, sfc),
  };
}
