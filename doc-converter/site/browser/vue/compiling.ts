// What the compilers for Vue 2 and Vue 3 share.
import { transform } from 'sucrase';
import type { Compiler, Exports, StyleBlock } from '../stage/framework.ts';

export { asComponent } from '../../../../bundle-builder/toolchain/src/demo/component.ts';

export function provideCompiler(nuthatchCompiler: Compiler): void {
  Object.assign(window, { nuthatchCompiler });
}

export function styleBlock(style: {
  content: string;
  lang?: string;
  scoped?: boolean;
  module?: unknown;
  src?: string;
}): StyleBlock {
  const { content, lang = 'css', scoped = false, module, src } = style;
  return { content, language: lang, scoped, needsBuild: Boolean(module ?? src) };
}

/** Runs an ES module in JavaScript or TypeScript, and gives its exports. `jsx` makes the elements of its JSX. */
export function evaluate(
  code: string,
  language: string,
  require: (specifier: string) => unknown,
  jsx?: object,
): Exports {
  const { code: body } = transform(code, {
    transforms: [
      'imports',
      ...(language.startsWith('ts') ? (['typescript'] as const) : []),
      ...(jsx && language.endsWith('x') ? (['jsx'] as const) : []),
    ],
    jsxPragma: '__jsx.element',
    jsxFragmentPragma: '__jsx.Fragment',
    production: true,
    disableESTransforms: true,
  });
  const exports: Exports = {};
  new Function('exports', 'require', '__jsx', body)(exports, require, jsx);
  return exports;
}

export function errorAt(line: number | undefined, message: string): Error {
  return new Error(line === undefined ? message : `Line ${line}: ${message}`);
}
