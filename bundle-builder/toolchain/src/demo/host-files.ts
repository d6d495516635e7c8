import fs from 'node:fs';
import type { Job } from '../job.ts';

const FOLDER = new URL('hosts/', import.meta.url);
const FILES = fs.readdirSync(FOLDER).map((name) => [name, fs.readFileSync(new URL(name, FOLDER), 'utf8')] as const);

/** The path in the workspace of one of the files in `hosts/`, which stand in for the tools that docs are written for. */
export function hostFile(name: string): string {
  return `.nuthatch/hosts/${name}`;
}

export function addHostFiles(job: Job): void {
  for (const [name, text] of FILES) job.files.add(hostFile(name), text);
}

/** The file that stands in for an import of VitePress, dumi or Storybook. */
export function standInFor(specifier: string): string | undefined {
  if (/^vitepress(\/(client|theme|theme-without-fonts))?$/.test(specifier)) return hostFile('vitepress.ts');
  if (/^dumi(\/theme)?$/.test(specifier)) return hostFile('dumi.ts');
  return /^(@storybook\/|storybook\/)/.test(specifier) ? hostFile('storybook.ts') : undefined;
}
