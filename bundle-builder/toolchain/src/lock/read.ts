import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Job } from '../job.ts';
import { messageOf, Problem } from '../problem.ts';
import type { LockedGraph, LockfileInput } from '../protocol.ts';

/** Reads a lockfile with its package manager's own library. */
export async function readLockfile({ file, importer }: LockfileInput, job: Job): Promise<LockedGraph> {
  const text = job.files.text(file);
  // The libraries read a folder, and get one with nothing else in it.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lock-'));
  try {
    fs.writeFileSync(path.join(folder, path.basename(file)), text);
    if (file.endsWith('.json')) return await (await import('./npm.ts')).readNpm(folder, text, importer);
    if (file.endsWith('.yaml')) return await (await import('./pnpm.ts')).readPnpm(folder, importer);
    return (await import('./yarn.ts')).readYarn(text);
  } catch (error) {
    const [cause = ''] = messageOf(error).replaceAll(`${folder}/`, '').split('\n');
    const hint = 'Run your package manager to write it again, and commit the result.';
    throw new Problem('invalid-lockfile', `The lockfile cannot be read: ${cause}`, hint, { file, line: 1 });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
