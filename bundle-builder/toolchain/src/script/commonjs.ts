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

/** Code that marks a lazily loaded module as one. Vue's `defineAsyncComponent` takes its default export only then. */
export function moduleMark({ isDynamicEntry, isEntry }: Pick<OutputChunk, 'isDynamicEntry' | 'isEntry'>): string {
  return isDynamicEntry && !isEntry ? "Object.defineProperty(exports, '__esModule', { value: true });" : '';
}
