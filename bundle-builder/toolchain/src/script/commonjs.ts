import type { OutputChunk } from 'rolldown';
import type { Job } from '../job.ts';
import { packageOf } from '../resolver.ts';

/** The packages, other than `except`, that these chunks import and that `require` cannot load before Node 20.19. */
export function esmOnlyPackages(job: Job, chunks: OutputChunk[], except: string[]): string[] {
  const own = new Set(chunks.map(({ fileName }) => fileName));
  const specifiers = new Set(chunks.flatMap(({ imports }) => imports).filter((specifier) => !own.has(specifier)));
  const names = [...specifiers]
    .filter((specifier) => !except.includes(packageOf(specifier) ?? '') && job.resolver.isEsmOnly(specifier))
    .flatMap((specifier) => packageOf(specifier) ?? []);
  return [...new Set(names)].sort();
}

/**
 * The CommonJS files by name.
 * One that is loaded lazily is marked as a module, or `defineAsyncComponent` would not take its default export.
 */
export function commonJsFiles(chunks: OutputChunk[]): [string, string][] {
  const lazy = new Set(chunks.flatMap(({ dynamicImports }) => dynamicImports));
  return chunks.map(({ fileName, code }) => [
    fileName,
    lazy.has(fileName) && !/^Object\.definePropert(y|ies)\(exports,[^;]*__esModule/m.test(code)
      ? `${code}Object.defineProperty(exports, '__esModule', { value: true });\n`
      : code,
  ]);
}
