import path from 'node:path';
import picomatch from 'picomatch';
import { outsideLibrary } from '../../files.ts';
import type { Job } from '../../job.ts';

/** The specifier by which a file in `folder` imports another. */
export function relativeTo(folder: string, file: string): string {
  return path.relative(`/${folder}`, `/${file}`).replace(/^(?!\.\.\/)/, './');
}

/**
 * A relative, root-relative or aliased pattern as a pattern from the workspace's root. Undefined if it is none of these.
 * The folder's own name may hold characters that mean something in a pattern.
 */
export function patternFromRoot(job: Job, pattern: string, folder: string): string | undefined {
  const from = (base: string): string => path.join(escaped(base), `./${pattern}`);
  const found = /^\.{1,2}\//.test(pattern)
    ? from(folder)
    : pattern.startsWith('/')
      ? from(job.workspace.packageFolder)
      : job.resolver.aliased(pattern).map(path.normalize)[0];
  if (found?.startsWith('../')) throw outsideLibrary(pattern);
  return found;
}

export function escaped(text: string): string {
  return text.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
}

/** The files that match a pattern from the workspace's root, in order. */
export function filesMatching(job: Job, pattern: string, hidden = false): string[] {
  const { base, isGlob } = picomatch.scan(pattern);
  const start = base.replace(/\\(.)/g, '$1');
  if (!isGlob) return job.files.exists(start) ? [start] : [];
  const matches = picomatch(pattern, { dot: hidden });
  return job.files.filesBelow(start).filter((file) => matches(file));
}
