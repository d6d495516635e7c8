// The folder in APP, where the library under test is installed as "ui".
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const app = process.env.APP ?? '';

export function project(files: Record<string, string>): string {
  const folder = fs.mkdtempSync(path.join(app, 'project-'));
  Object.entries(files).forEach(([name, text]) => fs.writeFileSync(path.join(folder, name), text));
  return folder;
}

export function node(cwd: string, ...words: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
  return stdout.trim();
}

/** What `tsc` prints for these files. It checks the library's declarations too. */
export function typeErrors(files: Record<string, string>, resolution: string): string {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    types: [],
    module: resolution === 'bundler' ? 'esnext' : resolution,
    moduleResolution: resolution,
    skipDefaultLibCheck: true,
  };
  const folder = project({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  return node(folder, path.resolve('node_modules/typescript/bin/tsc'));
}
