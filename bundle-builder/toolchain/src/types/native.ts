import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { getHeapStatistics } from 'node:v8';
import type { Job } from '../job.ts';
import { type Script, VUE_HELPERS } from './vue-source.ts';

const HOME = path.dirname(
  createRequire(import.meta.url).resolve(`@typescript/typescript-${process.platform}-${process.arch}/package.json`),
);

/**
 * Has the native TypeScript compiler write declarations, from a copy of the scripts in a folder of its own. Gives them
 * by the names of the scripts. It leaves out any that it objects to, and all if it read what the library may not.
 */
export async function emitNatively(
  job: Job,
  scripts: Map<string, Script>,
  compilerOptions: object,
): Promise<Map<string, string>> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'nuthatch-types-')));
  try {
    const copies = new Map(
      [...scripts].map(([name, script]) => [name, copy(folder, job.files.relative(name), script)]),
    );
    fs.symlinkSync(job.files.absolute('node_modules'), path.join(folder, 'node_modules'));
    fs.writeFileSync(path.join(folder, 'package.json'), '{}');
    const config = {
      compilerOptions: { ...compilerOptions, rootDir: '.', outDir: '.nuthatch' },
      files: [...copies.values()],
    };
    fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(config));
    const read = (await run(folder)).split('\n').filter((line) => line.startsWith('/'));
    if (!read.every((file) => [folder, HOME, VUE_HELPERS].some((allowed) => file.startsWith(`${allowed}/`))))
      return new Map();
    return new Map(
      [...copies].flatMap(([name, file]): [string, string][] => {
        const written = path.join(folder, '.nuthatch', file.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts'));
        return read.length > 0 && fs.existsSync(written) ? [[name, fs.readFileSync(written, 'utf8')]] : [];
      }),
    );
  } finally {
    await fs.promises.rm(folder, { recursive: true, force: true });
  }
}

function copy(folder: string, file: string, { text, tsx }: Script): string {
  const named = tsx ? `${file}x` : file;
  fs.mkdirSync(path.dirname(path.join(folder, named)), { recursive: true });
  fs.writeFileSync(path.join(folder, named), text);
  return named;
}

/** Gives the files that it read, a line each; nothing if it died. It may use as much memory as this process. */
function run(folder: string): Promise<string> {
  const kibibytes = Math.floor(getHeapStatistics().heap_size_limit / 1024);
  const words = ['-c', `ulimit -d ${kibibytes}; exec "$0" --listFiles --pretty false`, path.join(HOME, 'lib/tsc')];
  const options = { cwd: folder, env: { GOGC: '400' }, maxBuffer: 1 << 28 };
  return new Promise((resolve) => {
    execFile('/bin/sh', words, options, (error, output, errors) => resolve(error?.signal || errors ? '' : output));
  });
}
