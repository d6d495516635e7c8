import { parseSyml } from '@yarnpkg/parsers';
import type { LockedGraph } from '../protocol.ts';

interface Entry {
  version?: string;
  /** Yarn 2 and later. */
  resolution?: string;
  conditions?: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

/** `name@range` in its two parts. */
function split(descriptor: string): [name: string, range: string] {
  const at = descriptor.indexOf('@', 1);
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** A range as `package.json` has it. Yarn 2 puts `npm:` before every one, and not only before an alias. */
const plain = (range: string): string => range.replace(/^npm:(?!.+@)/, '');

export function readYarn(text: string): LockedGraph {
  const entries = Object.entries(parseSyml(text) as Record<string, Entry>).filter(
    ([key, { resolution = '' }]) => key !== '__metadata' && !/@(workspace|patch|link|portal):/.test(resolution),
  );
  const graph: LockedGraph = { packages: {}, direct: {} };
  const platformSpecific = new Set<string>();
  for (const [key, { conditions }] of entries) {
    for (const [name, range] of key.split(/ *, */).map(split)) graph.direct[`${name}@${plain(range)}`] = key;
    if (conditions) platformSpecific.add(key);
  }
  // Yarn 2 lists what a package asks for, even where `resolutions` gives it something else. Java then applies those.
  const idOf = (name: string, range: string): string => graph.direct[`${name}@${plain(range)}`] ?? plain(range);
  const idsOf = (ranges: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(
      Object.entries(ranges)
        .map(([name, range]) => [name, idOf(name, range)] as const)
        .filter(([, id]) => !platformSpecific.has(id)),
    );
  for (const [key, { version = '', resolution, dependencies, optionalDependencies }] of entries) {
    const [alias, range] = split(resolution ?? key.split(/ *, */)[0] ?? '');
    const [name, wanted] = plain(range).startsWith('npm:') ? split(range.slice('npm:'.length)) : [alias, plain(range)];
    graph.packages[key] = {
      name,
      version: /[:/]/.test(wanted) ? wanted : version,
      dependencies: idsOf(dependencies),
      optional: idsOf(optionalDependencies),
    };
  }
  return graph;
}
