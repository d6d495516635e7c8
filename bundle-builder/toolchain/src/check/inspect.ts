import type { Job } from '../job.ts';
import type { FileFacts, PackageFile } from '../protocol.ts';
import { packageOf } from '../resolver.ts';
import { parseScript } from '../syntax.ts';
import { inspectDeclaration } from './declaration.ts';
import { inspectScript } from './script.ts';
import { inspectSheet } from './sheet.ts';

/** Parses files of a package, given by path. Nothing is run, and Java judges what is found. */
export function inspect(files: Record<string, string>): Record<string, FileFacts> {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [file, factsOf(file, text)]));
}

function factsOf(file: string, text: string): FileFacts {
  const nothing = { imports: [], leftovers: [], exports: [], reexports: [], globals: [] };
  if (file.endsWith('.css')) return { ...nothing, leftovers: inspectSheet(file, text) };
  const isDeclaration = /\.d\.[cm]?ts$/.test(file);
  const program = parseScript(text, isDeclaration ? 'dts' : 'js');
  if (!program) return nothing;
  return isDeclaration
    ? inspectDeclaration(program)
    : {
        ...nothing,
        ...inspectScript(program, file.endsWith('.mjs'), file.endsWith('.mjs') || file.includes('/vendor/')),
      };
}

/** What each import of another package leads to. */
export function findInPackages(specifiers: string[], { resolver }: Job): Record<string, PackageFile> {
  const stateOf = (specifier: string): PackageFile => {
    if (!resolver.isInstalled(packageOf(specifier) ?? '')) return 'not-installed';
    if (!resolver.hasScript(specifier)) return 'missing';
    return resolver.isEsmOnly(specifier) ? 'esm-only' : 'found';
  };
  return Object.fromEntries(specifiers.map((specifier) => [specifier, stateOf(specifier)]));
}
