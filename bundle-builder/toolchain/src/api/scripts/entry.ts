import type { Job } from '../../job.ts';
import type { Modules } from './modules.ts';

const CONDITIONS = ['import', 'module', 'browser', 'default'];

/** The ES module that a bundler takes for the package's root. */
export function scriptEntry(job: Job, folder: string, modules: Modules): string | undefined {
  const { exports, module, main } = JSON.parse(job.files.text(`${folder}/package.json`)) as Record<string, unknown>;
  return [...targetsOf(exports), module, main, 'index']
    .filter((target) => typeof target === 'string')
    .map((target) => modules.fileAt(target))
    .find(Boolean);
}

function targetsOf(exports: unknown): unknown[] {
  if (typeof exports !== 'object' || exports === null) return [exports];
  if (Array.isArray(exports)) return exports.flatMap(targetsOf);
  return ['.', ...CONDITIONS].flatMap((key) => targetsOf((exports as Record<string, unknown>)[key]));
}
