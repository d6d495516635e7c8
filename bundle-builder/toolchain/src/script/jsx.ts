import { createRequire } from 'node:module';
import type { TransformOptions } from '@babel/core';
import { transformSync } from 'rolldown/utils';
import type { Job } from '../job.ts';
import { isStackOverflow } from '../nesting.ts';
import { messageOf, Problem, SYNTAX_HINT } from '../problem.ts';
import { readingTypes } from './type-reader.ts';

const load = createRequire(import.meta.url);

/** What the JSX transforms' output imports and no library declares. These come from the toolchain, and are copied in. */
export const JSX_HELPERS = ['@vue/babel-helper-vue-jsx-merge-props', '@vue/babel-helper-vue-transform-on'];

interface JsxOptions {
  runtime: 'automatic' | 'classic';
  importSource?: string;
  pragma?: string;
  pragmaFrag?: string;
}

export interface Transformed {
  code: string;
  map: string | undefined;
}

export function helperPath(specifier: string): string {
  return load.resolve(specifier);
}

export function hasJsx(job: Job, code: string, language: string): boolean {
  return language.endsWith('sx') || (language === 'js' && job.framework.hasJsxInScripts(code));
}

/** Compiles JSX with the published transform of the library's dialect. */
export function compileJsx(
  job: Job,
  file: string,
  source: Transformed,
  language: string,
  inputs: Set<string>,
): Transformed {
  // TypeScript and Babel's classic transform take this comment to name the function that JSX calls.
  const pragma = job.framework.jsxImportSource && /^[\s/*]*@jsx\s+([\w$.]+)/m.exec(source.code)?.[1];
  if (pragma) return natively(file, source, language, { runtime: 'classic', pragma });
  const importSource =
    /@jsxImportSource\s+(\S+)/.exec(source.code)?.[1] ??
    job.workspace.dialect.jsxImportSource ??
    job.framework.jsxImportSource;
  if (importSource !== undefined) return natively(file, source, language, { runtime: 'automatic', importSource });
  const { jsxFactory, jsxFragmentFactory = 'Fragment' } = job.workspace.dialect.jsx;
  if (typeof jsxFactory === 'string')
    return natively(file, source, language, {
      runtime: 'classic',
      pragma: jsxFactory,
      pragmaFrag: String(jsxFragmentFactory),
    });
  const babel = load('@babel/core') as typeof import('@babel/core');
  const options: TransformOptions = {
    filename: job.files.absolute(file),
    sourceFileName: job.files.absolute(file),
    // No configuration or source map is looked for on disk: the first would be code, the second any file.
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    inputSourceMap: source.map ? JSON.parse(source.map) : false,
    sourceMaps: true,
    highlightCode: false,
    parserOpts: { plugins: ['jsx', 'decorators-legacy', ...(language === 'tsx' ? (['typescript'] as const) : [])] },
    ...job.framework.jsxTransform(job, source.code),
  };
  try {
    const result = readingTypes(job, file, inputs, () => babel.transformSync(source.code, options));
    return { code: result?.code ?? '', map: result?.map ? JSON.stringify(result.map) : undefined };
  } catch (error) {
    if (error instanceof Problem || isStackOverflow(error)) throw error;
    const { loc } = error as { loc?: { line: number; column: number } };
    const [headline = ''] = messageOf(error).split('\n');
    const message = headline.replace(`${options.filename}: `, '').replace(/ \(\d+:\d+\)$/, '');
    const line = loc?.line ?? Number(/^> *(\d+) \|/m.exec(messageOf(error))?.[1] ?? 1);
    throw new Problem('syntax-error', message, SYNTAX_HINT, { file, line, column: loc && loc.column + 1 });
  }
}

function natively(file: string, source: Transformed, language: string, options: JsxOptions): Transformed {
  const result = transformSync(file, source.code, {
    lang: language === 'tsx' ? 'tsx' : 'jsx',
    jsx: { ...options, throwIfNamespace: false },
    typescript: { jsxPragma: options.pragma, jsxPragmaFrag: options.pragmaFrag },
    sourcemap: true,
    tsconfig: false,
  });
  const [error] = result.errors;
  if (error)
    throw new Problem('syntax-error', error.message.split('\n')[0] ?? '', SYNTAX_HINT, {
      file,
      line: (error as { loc?: { line: number } }).loc?.line ?? 1,
    });
  return { code: result.code, map: source.map ?? JSON.stringify(result.map) };
}
