import { LRUCache } from 'lru-cache';
import { hashOf } from './files.ts';
import type { Job } from './job.ts';

interface Entry {
  value: unknown;
  state: string;
  /** The hash of each file that was read, or looked for in vain. */
  inputs: [string, string][];
}

const MOST_CHARACTERS = 64 * 1024 * 1024;
const entries = new LRUCache<string, Entry>({
  maxSize: MOST_CHARACTERS,
  sizeCalculation: (entry) => JSON.stringify(entry).length,
});

/**
 * Does the work unless it was done for the same key and the files that it added to `inputs` are unchanged. A failure
 * is not remembered. `state` is a part of the key of which only the latest is kept, for what nearly every push changes.
 */
export async function memoised<T>(
  job: Job,
  key: unknown[],
  work: (inputs: Set<string>) => T | Promise<T>,
  state = '',
): Promise<T> {
  const id = hashOf(key, job.workspaceKey);
  const known = entries.get(id);
  if (known?.state === state && known.inputs.every(([file, hash]) => job.files.hash(file) === hash)) {
    job.tally.reused++;
    return known.value as T;
  }
  job.tally.computed++;
  const inputs = new Set<string>();
  const value = await work(inputs);
  entries.set(id, { value, state, inputs: [...inputs].map((file) => [file, job.files.hash(file)]) });
  return value;
}
