import { REACT_DEMOS } from '../demo/kit.ts';
import { Problem } from '../problem.ts';
import { packageOf } from '../resolver.ts';
import { isClientCode } from '../script/client-boundary.ts';
import { withDefaultInterop } from '../script/default-imports.ts';
import { withSheetsInlined } from '../script/inline-sheets.ts';
import { withTypeExportsMarked } from '../script/type-exports.ts';
import type { Framework } from './framework.ts';

const HOSTS = ['react', 'react-dom'];

export const REACT: Framework = {
  moduleTarget: 'es2020',
  parsesTemplates: false,
  compileComponent(_job, file) {
    const hint = 'Write it as a .tsx file. If the library is for Vue, set "framework": "vue" in nuthatch.json.';
    throw new Problem('compile-error', 'A Vue component cannot be part of a React library', hint, { file, line: 1 });
  },
  cssModulesCode: () => '',
  hasJsxInScripts: (code) => /<\/|\/>/.test(code),
  jsxImportSource: 'react',
  jsxTransform: () => ({}),
  portableJsxRuntime: 'jsx-runtime.js',
  hostPackages: HOSTS,
  prepareScript(job, file, code) {
    // It stands for the banner of the library's bundler. With no line break, every line keeps its number.
    const directive = job.workspace.dialect.jsx.clientEntry === file && !isClientCode(code) ? "'use client';" : '';
    return directive + withSheetsInlined(job, file, withTypeExportsMarked(job, file, code));
  },
  finishModule: (code) =>
    withDefaultInterop(code, (specifier) => {
      const name = packageOf(specifier);
      return name !== undefined && !HOSTS.includes(name);
    }),
  minifiesCssValues: true,
  typescriptOptions: { jsx: 'react-jsx' },
  hasLanguageTools: false,
  demos: REACT_DEMOS,
  storyRenderer: 'story-react.ts',
  templateCompiler: '',
  bundlesApart: true,
};
