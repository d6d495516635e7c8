import { createRequire } from 'node:module';
import { messageOf, Problem, SYNTAX_HINT } from '../problem.ts';

const load = createRequire(import.meta.url);

export interface Transformed {
  code: string;
  map: string | undefined;
}

/** Compiles JSX with Vue's own Babel plugin, and leaves any TypeScript in place. */
export function compileJsx(file: string, source: string, language: string, inputMap?: string): Transformed {
  const babel = load('@babel/core') as typeof import('@babel/core');
  try {
    const result = babel.transformSync(source, {
      filename: `/${file}`,
      // No configuration or source map is looked for on disk: the first would be code, the second any file.
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      inputSourceMap: inputMap ? JSON.parse(inputMap) : false,
      sourceMaps: true,
      highlightCode: false,
      parserOpts: { plugins: language === 'tsx' ? ['jsx', 'typescript'] : ['jsx'] },
      plugins: [load('@vue/babel-plugin-jsx')],
    });
    return { code: result?.code ?? '', map: result?.map ? JSON.stringify(result.map) : undefined };
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } };
    const message = (messageOf(error).split('\n')[0] ?? '').replace(`/${file}: `, '').replace(/ \(\d+:\d+\)$/, '');
    throw new Problem('syntax-error', message, SYNTAX_HINT, {
      file,
      line: loc?.line ?? 1,
      column: loc && loc.column + 1,
    });
  }
}
