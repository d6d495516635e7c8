import path from 'node:path';
import { ResolverFactory } from 'rolldown/experimental';
import { parseSync } from 'rolldown/utils';
import { type Files, outsideLibrary } from './files.ts';
import { Problem } from './problem.ts';
import type { Workspace } from './protocol.ts';

import { remembered } from './maps.ts';

const BY_IMPORT = {
  extensions: ['.ts', '.tsx', '.mjs', '.js', '.mts', '.jsx', '.json', '.vue', '.d.ts'],
  extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'], '.mjs': ['.mjs', '.mts'] },
  conditionNames: ['browser', 'module', 'import', 'style', 'default'],
  mainFields: ['browser', 'module', 'main'],
  symlinks: false,
};
const BY_REQUIRE = {
  conditionNames: ['browser', 'require', 'default'],
  mainFields: ['browser', 'main'],
  symlinks: false,
};
const BY_NODE = { conditionNames: ['node', 'require'], mainFields: ['main'], symlinks: false, moduleType: true };

/** The package that a bare specifier names. */
export function packageOf(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
}

/** Whether a file is of an installed package, or of the given package that demos run against. */
export function isDependency(file: string): boolean {
  return file.startsWith('node_modules/') || file.startsWith('.nuthatch/node_modules/');
}

/** The folder of the package that a file below node_modules belongs to. */
export function packageFolderOf(file: string): string | undefined {
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

interface Peers {
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
}

/** Finds the file that an import names, within the library and its declared dependencies. */
export class Resolver {
  /** Declared packages that were asked for and are not installed. Java installs them and asks again. */
  readonly missingPackages: Set<string>;
  private readonly files: Files;

  private readonly declared: Set<string>;
  private readonly aliases: [string, string[]][];
  private readonly node: ResolverFactory;
  private readonly commonJs: ResolverFactory;

  constructor(files: Files, workspace: Workspace, whole?: Resolver) {
    this.files = files;
    this.missingPackages = whole?.missingPackages ?? new Set();
    this.node = whole?.node ?? new ResolverFactory(BY_IMPORT);
    this.commonJs = whole?.commonJs ?? this.node.cloneWithOptions(BY_REQUIRE);
    this.declared = new Set(workspace.declaredPackages);
    // As in TypeScript, the pattern with the longest prefix wins.
    const prefix = (pattern: string): number => (pattern.includes('*') ? pattern.indexOf('*') : Infinity);
    this.aliases = Object.entries(workspace.aliases).sort(([a], [b]) => prefix(b) - prefix(a) || 0);
  }

  /** The paths that an alias gives for the specifier. */
  aliased(specifier: string): string[] {
    for (const [pattern, targets] of this.aliases) {
      const [head = '', tail] = pattern.split('*');
      if (tail === undefined ? specifier === head : specifier.startsWith(head) && specifier.endsWith(tail)) {
        const middle = specifier.slice(head.length, specifier.length - (tail?.length ?? 0));
        return targets.map((target) => target.replace('*', () => middle));
      }
    }
    return [];
  }

  /** Whether the package is there to be read. One that is only declared is noted as missing. */
  isInstalled(name: string): boolean {
    const installed = this.files.exists(`node_modules/${name}/package.json`);
    if (!installed && this.declared.has(name)) this.missingPackages.add(name);
    return installed;
  }

  /** A file of the library that the specifier names by a path, an alias or the `imports` of package.json. */
  findOwn(specifier: string, importer: string): string | undefined {
    const paths = /^\.{0,2}\/|^\.{1,2}$/.test(specifier)
      ? [path.resolve(this.files.root, path.dirname(importer), specifier)]
      : isDependency(importer)
        ? []
        : this.aliased(specifier).map((target) => path.resolve(this.files.root, target));
    for (const candidate of paths) {
      if (!this.files.contains(candidate)) throw outsideLibrary(specifier);
      const found = this.files.isAdded(candidate)
        ? this.files.relative(candidate)
        : this.lookUp(this.node, candidate, importer);
      if (found) return found;
    }
    const mapped = specifier.startsWith('#') ? this.lookUp(this.node, specifier, importer) : undefined;
    return mapped !== undefined && !isDependency(mapped) ? mapped : undefined;
  }

  /** The same, but undefined for a path that leaves the library, which the bundler then reports with its place. */
  findOwnIfInside(specifier: string, importer: string): string | undefined {
    try {
      return this.findOwn(specifier, importer);
    } catch (error) {
      if (error instanceof Problem) return undefined;
      throw error;
    }
  }

  /** A file that the specifier would name on macOS or Windows, where case does not count. */
  findInOtherCase(specifier: string, importer: string): string | undefined {
    const paths = specifier.startsWith('.') ? [path.join(path.dirname(importer), specifier)] : this.aliased(specifier);
    const spelt = paths.filter((file) => this.files.contains(file)).map((file) => this.files.respelt(file));
    return spelt.map((file) => this.lookUp(this.node, this.files.absolute(file), importer)).find(Boolean);
  }

  find(specifier: string, importer: string, byRequire = false): string | undefined {
    const own = this.findOwn(specifier, importer);
    if (own) return own;
    const name = packageOf(specifier);
    if (name === undefined) return specifier.startsWith('#') ? this.lookUp(this.node, specifier, importer) : undefined;
    if (!isDependency(importer) && !this.declared.has(name)) return undefined;
    const [first, second] = byRequire ? [this.commonJs, this.node] : [this.node, this.commonJs];
    const found = this.lookUp(first, specifier, importer) ?? this.lookUp(second, specifier, importer);
    if (!found && !this.isInstalled(name) && !this.declared.has(name)) this.notePeer(name, importer);
    return found;
  }

  /** npm would have installed a dependency's peer. Java does so when it is asked for one as `name@range`. */
  private notePeer(name: string, importer: string): void {
    const manifest = `${packageFolderOf(importer)}/package.json`;
    if (!this.files.exists(manifest)) return;
    const { peerDependencies, peerDependenciesMeta } = JSON.parse(this.files.text(manifest)) as Peers;
    const range = peerDependencies?.[name];
    if (range !== undefined && !peerDependenciesMeta?.[name]?.optional) this.missingPackages.add(`${name}@${range}`);
  }

  /** Whether a dependency has its own version of a package, rather than the one that the library has. */
  hasOwnVersion(name: string, importer: string): boolean {
    return (
      isDependency(importer) && this.files.exists(`${packageFolderOf(importer)}/node_modules/${name}/package.json`)
    );
  }

  /**
   * An import of a package's file, with the extension that Node and webpack demand of an ES module. A package with
   * `exports` takes only the spellings that it lists.
   */
  fullySpecified(specifier: string, importer: string): string {
    const name = packageOf(specifier);
    if (name === undefined || name === specifier || path.extname(specifier).endsWith('js') || !this.isInstalled(name))
      return specifier;
    const manifest = JSON.parse(this.files.text(`node_modules/${name}/package.json`)) as { exports?: unknown };
    const file = manifest.exports === undefined ? this.find(specifier, importer, true) : undefined;
    return file?.startsWith(`node_modules/${name}/`) ? file.slice('node_modules/'.length) : specifier;
  }

  /** Whether a package that is installed has this script, for a bundler or for Node. */
  hasScript(specifier: string): boolean {
    return (this.find(specifier, 'package.json') ?? this.requiredByNode(specifier).path) !== undefined;
  }

  /** Whether the script can be imported, but not loaded by the `require` of a Node before 20.19. */
  isEsmOnly(specifier: string): boolean {
    if (this.find(specifier, 'package.json') === undefined) return false;
    const { path: file, moduleType } = this.requiredByNode(specifier);
    if (file === undefined || moduleType === 'module') return true;
    const code = file.endsWith('.js') ? this.files.text(file) : '';
    return /^(import|export)\b/m.test(code) && parseSync(file, code).module.hasModuleSyntax;
  }

  private requiredByNode(specifier: string): { path?: string; moduleType?: string } {
    const found = this.node.cloneWithOptions(BY_NODE).sync(this.files.root, specifier);
    return found.path !== undefined && this.files.contains(found.path) ? found : {};
  }

  /** Why `find` found nothing. */
  notFound(specifier: string): Problem {
    const name = this.aliased(specifier).length > 0 ? undefined : packageOf(specifier);
    const hint =
      name !== undefined && !this.declared.has(name)
        ? `Add ${name} to dependencies or peerDependencies in package.json.`
        : 'Check the path and its case, and that the file is committed.';
    return new Problem('missing-import', `Cannot find '${specifier}'`, hint);
  }

  /** macOS finds a file in any case. Under another name than its own, its changes would go unseen. */
  private asSpelt(found: string | undefined): string | undefined {
    if (process.platform !== 'darwin' || found === undefined || !this.files.contains(found)) return found;
    const file = this.files.relative(found);
    return isDependency(file) || this.files.respelt(file) === file ? found : undefined;
  }

  private lookUp(resolver: ResolverFactory, request: string, importer: string): string | undefined {
    const folder = path.dirname(importer);
    const key = `${resolver === this.node}\0${folder}\0${request}`;
    const found = remembered(this.files.disk.resolved, key, () =>
      this.asSpelt(resolver.sync(this.files.absolute(folder), request).path),
    );
    // Node's rules also search the folders above the library, and what they find there does not count.
    return found !== undefined && this.files.contains(found) ? this.files.relative(found) : undefined;
  }
}
