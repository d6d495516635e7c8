import path from 'node:path';
import type { Job } from '../job.ts';
import { placeOfText, Problem } from '../problem.ts';
import type { DemosInput } from '../protocol.ts';
import { isDependency, packageOf } from '../resolver.ts';
import { relativeTo } from '../script/idioms/matching.ts';
import { standInFor } from './host-files.ts';
import { PARTS_OF_VUE } from './shared-script.ts';
import { sheetAsModule } from './sheet-classes.ts';

export const NOTHING = '.nuthatch/nothing.js';

/** A demo imports its library by name, as an app would. The library's styles are in the frame already. */
export function redirect(input: DemosInput, job: Job, written: string, importer: string): string {
  const { ownModules, givenFolder } = input;
  const standIn = standInFor(written);
  if (standIn !== undefined) return `/${standIn}`;
  const ownPackage = Object.hasOwn(ownModules, packageOf(written) ?? '');
  const keepsName = isDependency(importer) || (ownPackage && (givenFolder !== null || !hasDocsAlias(input, written)));
  // Vite takes no notice of this query.
  const specifier = keepsName ? written : withoutDocsAlias(input, written.replace(/(?<=ss)\?module$/, ''), importer);
  const classes = isDependency(importer) ? undefined : sheetAsModule(job, written, specifier, importer);
  if (classes !== undefined) return `/${classes}`;
  const paths = specifier.startsWith('.')
    ? [path.join(path.dirname(importer), specifier)]
    : job.resolver.aliased(specifier);
  const own = [specifier, ...paths.map((file) => `/${file}`)].find((name) => Object.hasOwn(ownModules, name));
  if (own !== undefined) return `/${ownModules[own]}`;
  if (givenFolder !== null) {
    if (ownPackage) return `/${inGivenPackage(job, givenFolder, specifier, importer)}`;
    const source =
      paths.length === 0 || isDependency(importer) ? undefined : job.resolver.findOwnIfInside(specifier, importer);
    if (source !== undefined && Object.hasOwn(ownModules, `/${source}`)) return `/${ownModules[`/${source}`]}`;
  } else if (ownPackage && /\/style(\/\w+)?(\.\w+)?$|\.(css|scss|less)$/.test(specifier)) {
    return `/${NOTHING}`;
  }
  return PARTS_OF_VUE.test(specifier) ? 'vue' : specifier;
}

/** Whether the docs have an alias for a folder of the package, such as `acme-ui/es`. */
function hasDocsAlias({ setup }: DemosInput, specifier: string): boolean {
  return Object.keys(setup.aliases).some(
    (name) => name !== packageOf(name) && specifier.startsWith(`${name}/`) && packageOf(name) === packageOf(specifier),
  );
}

function withoutDocsAlias({ setup }: DemosInput, specifier: string, importer: string): string {
  const alias = Object.keys(setup.aliases).findLast((name) => `${specifier}/`.startsWith(`${name}/`));
  return alias === undefined
    ? specifier
    : relativeTo(path.dirname(importer), `${setup.aliases[alias]}${specifier.slice(alias.length)}`);
}

/** The file that a subpath of the given package names, by its `exports`. */
function inGivenPackage(job: Job, folder: string, specifier: string, importer: string): string {
  const subpath = specifier.replace(packageOf(specifier) ?? '', job.workspace.packageName);
  const file = job.resolver.find(subpath, `${folder}/package.json`);
  if (file !== undefined) return file;
  const hint = 'Demos run against the tarball. Check the path against its files and its exports.';
  const place = placeOfText(importer, job.files.text(importer), specifier);
  throw new Problem('missing-import', `The package has no '${subpath}'`, hint, place);
}
