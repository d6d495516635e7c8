import { createRequire } from 'node:module';
import type { LockedGraph } from '../protocol.ts';

type References = Record<string, string>;

interface Snapshot {
  dependencies?: References;
  optionalDependencies?: References;
  devDependencies?: References;
  peerDependencies?: References;
  resolution?: { tarball?: string; repo?: string; directory?: string };
  os?: unknown;
  cpu?: unknown;
}

interface Lockfile {
  lockfileVersion: string | number;
  importers?: Record<string, Snapshot>;
  packages?: Record<string, Snapshot>;
}

interface Reader {
  readWantedLockfile(folder: string, options: { ignoreIncompatible: boolean }): Promise<Lockfile | null>;
}

interface Paths {
  refToRelative(reference: string, name: string): string | null;
  parse(id: string): { name?: string; version?: string };
}

const load = createRequire(import.meta.url);

export async function readPnpm(folder: string, importer: string): Promise<LockedGraph> {
  const read = (name: string): Promise<Lockfile | null> =>
    (load(name) as Reader).readWantedLockfile(folder, { ignoreIncompatible: false });
  // Today's library reads no format before 9.
  const latest = await read('@pnpm/lockfile.fs').catch(() => null);
  const isLatest = Number(latest?.lockfileVersion) >= 7;
  const lock = isLatest ? latest : await read('pnpm8-lockfile');
  const paths = load(isLatest ? '@pnpm/dependency-path' : 'pnpm8-dependency-path') as Paths;
  const packages = lock?.packages ?? {};
  const idsOf = (references: References = {}): [name: string, id: string][] =>
    Object.entries(references).map(([name, reference]) => [name, paths.refToRelative(String(reference), name) ?? '']);

  const graph: LockedGraph = { packages: {}, direct: {} };
  for (const [id, { dependencies, optionalDependencies, peerDependencies = {}, resolution }] of Object.entries(
    packages,
  )) {
    const { name = '', version } = id.startsWith('file:') ? {} : paths.parse(id);
    const portable = idsOf(optionalDependencies).filter(([, to]) => !(packages[to]?.os ?? packages[to]?.cpu));
    graph.packages[id] = {
      name,
      version:
        version ??
        resolution?.tarball ??
        (resolution?.repo ? `git+${resolution.repo}` : `file:${resolution?.directory}`),
      dependencies: Object.fromEntries(
        [...idsOf(dependencies), ...portable].filter(([one]) => !(one in peerDependencies)),
      ),
      optional: {},
    };
  }
  for (const home of [lock?.importers?.['.'], lock?.importers?.[importer]]) {
    const declared = { ...home?.devDependencies, ...home?.optionalDependencies, ...home?.dependencies };
    Object.assign(graph.direct, Object.fromEntries(idsOf(declared)));
  }
  return graph;
}
