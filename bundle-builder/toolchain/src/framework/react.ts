import { REACT_DEMOS } from '../demo/kit.ts';
import { Problem } from '../problem.ts';
import type { Framework } from './framework.ts';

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
  typescriptOptions: { jsx: 'react-jsx' },
  hasLanguageTools: false,
  demos: REACT_DEMOS,
  storyRenderer: 'story-react.ts',
  templateCompiler: '',
  bundlesApart: true,
};
