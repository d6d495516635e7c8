import path from 'node:path';
import { isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import { Problem } from '../problem.ts';
import { isSheet } from '../style/sheets.ts';
import { dottedName, parseScript, plainValue, walk } from '../syntax.ts';

/** What an import gets in place of a file's own exports. A module's id is its file, with `?` and this if it has one. */
export type Form = (typeof FORMS)[number];

const FORMS = [
  'raw', // its text
  'inline', // a sheet's CSS
  'url', // a data URL
  'required', // the same for `require`, which gets the value itself
  'component', // an SVG file as a component
  'worker', // a constructor
  'sharedworker',
  'worker-url', // a data URL of the bundled script
  'worker-blob', // a function that gives a blob URL of it
] as const;

/** Keys that change nothing here, where every asset is inlined, or that only defeat a cache. */
const NO_EFFECT = /^(no-inline|v|t|ver|version|\d+|)$/;

export function splitId(id: string): [file: string, form: Form | undefined] {
  const form = FORMS.find((one) => id.endsWith(`?${one}`));
  return [form ? id.slice(0, -form.length - 1) : id, form];
}

/** The id of a file that is imported with a query, which may be empty. */
export function idOf(job: Job, file: string, query: string, byRequire = false): string {
  const keys = [...new URLSearchParams(query).keys()].filter((key) => !NO_EFFECT.test(key));
  const isSvg = file.endsWith('.svg');
  const form = formOf(keys.length === 0 && isSvg ? (svgLoaderDefault(job) ?? '') : keys.sort().join('&'), file);
  if (form === undefined || (form === 'component' && !isSvg)) {
    const hint = 'These are built: ?raw, ?url, ?inline, ?worker, ?sharedworker, and ?component for SVG.';
    throw new Problem('unsupported-query', `The query '?${query}' needs a plugin that Nuthatch does not have`, hint);
  }
  const isPlainAsset =
    isAsset(file) && (form === '' || (form === 'url' && !(isSvg && job.workspace.dialect.svgAsText)));
  if (isPlainAsset) return byRequire ? `${file}?required` : file;
  return form === '' ? file : `${file}?${form}`;
}

function formOf(keys: string, file: string): Form | '' | undefined {
  if (/^(inline&)?url&(shared)?worker$|^sharedworker&url$/.test(keys)) return 'worker-url';
  const key = keys.replace(/^inline&/, '');
  if (key === 'inline') return isSheet(file) ? 'inline' : 'url';
  if (key === 'skipsvgo') return 'component';
  return key === '' ? '' : FORMS.find((form) => form === key);
}

/** What `vite-svg-loader` makes of an import with no query, if the library's Vite configuration has that plugin. */
function svgLoaderDefault({ files, workspace }: Job): string | undefined {
  if (!workspace.declaredPackages.includes('vite-svg-loader')) return undefined;
  const config = ['ts', 'mts', 'js', 'mjs']
    .map((extension) => path.join(workspace.packageFolder, `vite.config.${extension}`))
    .find((file) => files.exists(file));
  const program = config === undefined ? undefined : parseScript(files.text(config), 'ts');
  if (!program?.body.some((node) => node.type === 'ImportDeclaration' && node.source.value === 'vite-svg-loader'))
    return undefined;
  let chosen = 'component';
  walk(program, (node) => {
    if (node.type === 'Property' && dottedName(node.key) === 'defaultImport') chosen = String(plainValue(node.value));
  });
  return chosen;
}
