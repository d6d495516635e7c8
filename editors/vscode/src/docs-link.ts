import fs from 'node:fs';
import path from 'node:path';
import { type Component, foldersAbove } from './libraries.ts';

const LOCKFILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock'];
const SETTINGS = ['.npmrc', '.yarnrc.yml', '.yarnrc', 'bunfig.toml'];

/** A package does not say which registry has it, since a local build gives the same bytes. The project that installed it does. */
export function docsLink(
  file: string,
  { packageName, version, symbol }: Component,
  setting: string,
): string | undefined {
  const registryIn = (names: string[], end: string): string | undefined =>
    foldersAbove(file)
      .flatMap((folder) => names.map((name) => path.join(folder, name)))
      .filter(fs.existsSync)
      .map((found) =>
        new RegExp(String.raw`(https?://)(?:[^\s/@"']*@)?([\w.:/~-]+?)/npm${end}`).exec(fs.readFileSync(found, 'utf8')),
      )
      .map((match) => match && `${match[1]}${match[2]}`)
      .find(Boolean) ?? undefined;
  const base =
    setting ||
    (registryIn(LOCKFILES, `/${packageName.replace(/\W/g, '\\$&')}/-/`) ??
      registryIn(SETTINGS, String.raw`/?(?![\w/.-])`));
  return (
    base &&
    `${base.replace(/\/+$/, '')}/docs?${new URLSearchParams({ package: packageName, version, component: symbol })}`
  );
}
