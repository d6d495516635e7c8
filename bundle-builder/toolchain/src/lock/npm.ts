import { createRequire } from 'node:module';
import path from 'node:path';
import type { LockedGraph } from '../protocol.ts';

/** Arborist's node, as far as it is used here. */
interface TreeNode {
  location: string;
  packageName: string;
  name: string;
  version: string;
  resolved: string | null;
  isLink: boolean;
  inDepBundle: boolean;
  package: { os?: unknown; cpu?: unknown };
  children: Map<string, TreeNode>;
  edgesOut: Map<string, { name: string; peer: boolean; dev: boolean; optional: boolean; to: TreeNode | null }>;
  inventory: Map<string, TreeNode>;
}

const Arborist = createRequire(createRequire(import.meta.url).resolve('npm/package.json'))('@npmcli/arborist') as new (
  options: object,
) => { loadVirtual(): Promise<TreeNode> };

export async function readNpm(folder: string, text: string, importer: string): Promise<LockedGraph> {
  // Arborist takes a file that it cannot parse for an empty one.
  JSON.parse(text);
  const tree = await new Arborist({ path: folder, legacyPeerDeps: true, workspacesEnabled: false }).loadVirtual();
  const graph: LockedGraph = { packages: {}, direct: {} };
  for (const node of tree.inventory.values()) {
    if (node.isLink || !node.location.includes('node_modules/')) continue;
    const needed = [...node.edgesOut.values()].flatMap(({ name, peer, dev, optional, to }) =>
      !to || peer || dev || to.inDepBundle || (optional && (to.package.os ?? to.package.cpu))
        ? []
        : [[name, to.location]],
    );
    graph.packages[node.location] = {
      name: node.packageName || node.name,
      version: isFromRegistry(node) ? node.version : (node.resolved ?? ''),
      dependencies: Object.fromEntries(needed),
      optional: {},
    };
  }
  const homes = [...importer.split('/').keys()].map((count) => path.join(...importer.split('/').slice(0, count + 1)));
  for (const home of [tree, ...homes.map((location) => tree.inventory.get(location))]) {
    home?.children.forEach((child) => (graph.direct[child.name] = child.location));
  }
  return graph;
}

/** A registry's URLs have the version in them. A repository's or a preview build's do not. */
function isFromRegistry({ resolved, version }: TreeNode): boolean {
  return !resolved || (/^https?:/.test(resolved) && resolved.includes(version));
}
