import path from 'node:path';
import { dataUrl, isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import type { DemosInput } from '../protocol.ts';
import { relativeTo } from '../script/idioms/matching.ts';
import { hostFile } from './host-files.ts';

const TAG = /<([A-Z][\w]*|[a-z]+-[\w-]+)/g;
const SITE_URL = /(?<=['"(])\/(?!\/)[^'"?#()\n]+\.\w+(?=['")])/g;
export const HAS_TEMPLATE = /\btemplate\s*:\s*['"`]/;

/**
 * Code to add to a demo for what it takes for granted: the components of the docs' theme that it uses, and a compiler
 * if it has a `template` option. Only what is used is added, so one component that is broken spoils no other demo.
 */
export function extrasFor(entry: string, { setup }: DemosInput, job: Job): string {
  if (!entry.endsWith('.vue')) return '';
  const from = (file: string): string => JSON.stringify(relativeTo(path.dirname(entry), file));
  const used = new Map<string, string>();
  const files = new Set([entry]);
  for (const file of files) {
    const text = job.files.text(file);
    const imported = (text.match(/^\s*import [^'"]+/gm) ?? []).join(' ').match(/\w+/g)?.map(folded) ?? [];
    for (const [, tag = ''] of text.matchAll(TAG)) {
      const own = Object.hasOwn(setup.components, folded(tag)) ? setup.components[folded(tag)] : undefined;
      if (!own || own === entry || imported.includes(folded(tag))) continue;
      used.set(tag, own);
      files.add(own);
    }
  }
  const lines = [...used].map(
    ([tag, file], i) => `import __theme${i} from ${from(file)}; nuthatchDemos.register("${tag}", __theme${i});`,
  );
  if (HAS_TEMPLATE.test(job.files.text(entry))) lines.push(templateCompiler(entry, job));
  return lines.join('\n');
}

/** A line with which a module makes the frame compile `template` options. */
export function templateCompiler(importer: string, job: Job): string {
  if (job.framework.templateCompiler === '') return '';
  const file = hostFile(job.framework.templateCompiler);
  return `export * from ${JSON.stringify(relativeTo(path.dirname(importer), file))};`;
}

/** A demo or a sheet with the images and fonts that it names by a URL of the docs' own site put inside it. */
export function withPublicFiles(text: string, entry: string, { setup }: DemosInput, job: Job): string {
  return text.replace(SITE_URL, (url, offset: number) => {
    const file = setup.publicFolders.map((folder) => path.join(folder, `.${url}`)).find((one) => job.files.exists(one));
    if (file === undefined || !isAsset(file)) return url;
    const isImport = /(\bfrom|\bimport\(?|\bURL\()\s*['"]$/.test(text.slice(Math.max(0, offset - 12), offset));
    return isImport ? relativeTo(path.dirname(entry), file) : dataUrl(job.files, file);
  });
}

function folded(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}
