import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { withStableMembers } from './member-order.ts';
import { type Script, VUE_HELPERS } from './vue-source.ts';

const HOME = path.dirname(
  createRequire(import.meta.url).resolve(`@typescript/typescript-${process.platform}-${process.arch}/package.json`),
);
const OUT = '.nuthatch';

/** A copy of one workspace's scripts. It is away from the workspace, above which there may be other packages. */
interface Copy {
  folder: string;
  /** While this is the same, the compiler may keep the declarations of the files that no change reaches. */
  shape: string;
  texts: Map<string, string>;
}

/** Those whose last run had no error. */
const copies = new LRUCache<string, Copy>({
  max: 8,
  dispose: ({ folder }, _, reason) => reason === 'evict' && remove(folder),
});

const remove = (folder: string): void => fs.rmSync(folder, { recursive: true, force: true });

/**
 * Has the native TypeScript compiler write declarations, and gives them by the names of the scripts. It leaves out any
 * that it objects to, and all if it read what the library may not.
 */
export async function emitNatively(
  job: Job,
  scripts: Map<string, Script>,
  options: object,
): Promise<Map<string, string>> {
  const names = new Map([...scripts].map(([name, { tsx }]) => [name, job.files.relative(name) + (tsx ? 'x' : '')]));
  const config = JSON.stringify({
    compilerOptions: { ...options, rootDir: '.', outDir: OUT },
    files: [...names.values()],
  });
  const modules = fs.realpathSync(job.files.absolute('node_modules'));
  const shape = hashOf(
    config,
    modules,
    [...scripts.values()].map(({ text }) => outline(text)),
  );
  const kept = copies.get(job.files.root);
  copies.delete(job.files.root);
  if (kept && kept.shape !== shape) remove(kept.folder);
  const copy = kept?.shape === shape ? kept : freshCopy(shape, config, modules);
  for (const [name, file] of names) update(copy, file, scripts.get(name)?.text ?? '');

  const { clean, read } = await run(copy.folder);
  const confined =
    read.length > 0 &&
    read.every((file) => [copy.folder, HOME, VUE_HELPERS].some((allowed) => file.startsWith(`${allowed}/`)));
  const written = new Map<string, string>();
  for (const [name, file] of confined ? names : []) {
    const declaration = path.join(copy.folder, OUT, file.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts'));
    if (fs.existsSync(declaration)) written.set(name, withStableMembers(fs.readFileSync(declaration, 'utf8')));
  }
  if (clean) copies.set(job.files.root, copy);
  else remove(copy.folder);
  // A file that it now objects to still has its declarations from before.
  return !clean && copy === kept ? emitNatively(job, scripts, options) : written;
}

/** What of a script can change how a type is named in a file that does not import it. */
function outline(text: string): string[] {
  if (/\bdeclare (global|module)\b/.test(text) || !/^\s*(import|export)\b/m.test(text)) return [text];
  return text.match(/\bexport\s+(type\s+)?(\{[^}]*\}|\*[^'"]*|default \w+)|\b(from|import)\s*\(?['"][^'"]*/g) ?? [];
}

function freshCopy(shape: string, config: string, modules: string): Copy {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'types-')));
  fs.symlinkSync(modules, path.join(folder, 'node_modules'));
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), config);
  return { folder, shape, texts: new Map() };
}

function update({ folder, texts }: Copy, file: string, text: string): void {
  if (texts.get(file) === text) return;
  fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
  fs.writeFileSync(path.join(folder, file), text);
  texts.set(file, text);
}

/** `read` is empty if it died. It may use as much memory as this process. Further checkers would only repeat each other's work. */
function run(folder: string): Promise<{ clean: boolean; read: string[] }> {
  const kibibytes = Math.floor(getHeapStatistics().heap_size_limit / 1024);
  const flags = `--listFiles --pretty false --checkers 1 --incremental --tsBuildInfoFile ${OUT}/state`;
  const words = ['-c', `ulimit -d ${kibibytes}; exec "$0" ${flags}`, path.join(HOME, 'lib/tsc')];
  return new Promise((resolve) => {
    execFile('/bin/sh', words, { cwd: folder, env: { GOGC: '400' }, maxBuffer: 1 << 28 }, (error, output, errors) => {
      const died = Boolean(error?.signal) || errors.includes('goroutine');
      resolve({ clean: !error, read: died ? [] : output.split('\n').filter((line) => line.startsWith('/')) });
    });
  });
}
