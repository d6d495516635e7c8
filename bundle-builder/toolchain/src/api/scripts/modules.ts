import path from 'node:path';
import type * as t from '@babel/types';
import { babelParse } from '@vue/compiler-sfc';
import type { Job } from '../../job.ts';
import { remembered } from '../../maps.ts';
import { Problem } from '../../problem.ts';
import { type Lazy, nameOf } from './value.ts';

export interface Scope {
  module: SourceModule;
  parent?: Scope;
  values: Map<string, Lazy>;
}

/** A name at the top of a module, which may be an import there. The module as a whole is `*`. */
export interface Binding {
  module: SourceModule;
  local: string;
}

/** Where a name leads: to a name at the top of a module, or into another package. */
export type Origin = Binding | { foreign: string };

/** A parsed ES module of the package, with its imports and exports. */
export class SourceModule {
  readonly file: string;
  readonly script: string;
  readonly program: t.Program;
  readonly scope: Scope = { module: this, values: new Map() };
  private readonly modules: Modules;
  private readonly imports = new Map<string, { from: string; name: string }>();
  private readonly exports = new Map<string, { from?: string | undefined; name: string }>();
  private readonly starExports: string[] = [];

  constructor(modules: Modules, file: string, script: string) {
    this.modules = modules;
    this.file = file;
    this.script = script;
    this.program = babelParse(script, { sourceType: 'module', errorRecovery: true, plugins: ['jsx'] }).program;
    this.program.body.forEach((statement) => this.record(statement));
  }

  /** Whether it was compiled from a single-file component, so that all of its code is that component's. */
  get isComponentFile(): boolean {
    return /\.vue\d*\.m?js$/.test(this.file);
  }

  get importsReact(): boolean {
    return [...this.imports.values()].some(({ from }) => /^react(\/|$)/.test(from));
  }

  /** As `exported`, but it stops at a module that imports the value, since that may attach something to it. */
  binding(name: string, seen = new Set<string>()): Binding | undefined {
    if (seen.has(`${this.file} ${name}`)) return undefined;
    seen.add(`${this.file} ${name}`);
    const own = name === '*' ? { name, from: undefined } : this.exports.get(name);
    if (own && own.from === undefined) return { module: this, local: own.name };
    return (own?.from === undefined ? this.starExports : [own.from])
      .values()
      .map((from) => this.modules.find(from, this.file)?.binding(own?.name ?? name, seen))
      .find(Boolean);
  }

  /** What a name is imported from, if that is in the package. */
  importedAs(local: string): Binding | undefined {
    const imported = this.imports.get(local);
    return imported && this.modules.find(imported.from, this.file)?.binding(imported.name);
  }

  /** Follows a name at the top of this module through imports. */
  origin(local: string, seen = new Set<string>()): Origin | undefined {
    const imported = this.imports.get(local);
    return imported ? this.follow(imported.from, imported.name, seen) : { module: this, local };
  }

  /** Follows an export. The default export has the local name `default`, and the module as a whole `*`. */
  exported(name: string, seen = new Set<string>()): Origin | undefined {
    if (seen.has(`${this.file} ${name}`)) return undefined;
    seen.add(`${this.file} ${name}`);
    if (name === '*') return { module: this, local: name };
    const own = this.exports.get(name);
    if (own) return own.from === undefined ? this.origin(own.name, seen) : this.follow(own.from, own.name, seen);
    return this.starExports
      .values()
      .map((from) => this.modules.find(from, this.file)?.exported(name, seen))
      .find(Boolean);
  }

  /** Without those that it takes whole from other packages. */
  exportedNames(seen = new Set<SourceModule>()): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const starred = this.starExports.flatMap((from) => this.modules.find(from, this.file)?.exportedNames(seen) ?? []);
    return [...new Set([...this.exports.keys(), ...starred.filter((name) => name !== 'default')])];
  }

  /** Whether the name at its top is its default export. */
  isDefault(local: string): boolean {
    return this.exports.get('default')?.name === local;
  }

  private follow(from: string, name: string, seen: Set<string>): Origin | undefined {
    const module = this.modules.find(from, this.file);
    return module ? module.exported(name, seen) : { foreign: name };
  }

  private record(statement: t.Node): void {
    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = specifier.type === 'ImportSpecifier' ? (nameOf(specifier.imported) ?? '') : whole;
        this.imports.set(specifier.local.name, { from: statement.source.value, name });
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      this.starExports.push(statement.source.value);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      this.exports.set('default', { name: 'default' });
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const specifier of statement.specifiers) {
        const name = specifier.type === 'ExportSpecifier' ? specifier.local.name : '*';
        this.exports.set(nameOf(specifier.exported) ?? '', { from: statement.source?.value, name });
      }
      if (statement.declaration)
        declaredNames(statement.declaration).forEach((name) => this.exports.set(name, { name }));
    }
  }
}

/** The package's own modules, each parsed once. */
export class Modules {
  private readonly job: Job;
  private readonly folder: string;
  private readonly parsed = new Map<string, SourceModule | undefined>();
  private readonly found = new Map<string, string | undefined>();
  /** What each file has led to so far. */
  private readonly followed = new Map<string, Set<string>>();

  constructor(job: Job, folder: string) {
    this.job = job;
    this.folder = folder;
  }

  /** Undefined for a file that does not parse. */
  get(file: string): SourceModule | undefined {
    return remembered(this.parsed, file, () => {
      try {
        return new SourceModule(this, file, this.job.files.text(file));
      } catch (error) {
        if (error instanceof Problem || error instanceof SyntaxError || error instanceof RangeError) return undefined;
        throw error;
      }
    });
  }

  /** The script at a path in the package, with or without its extension or `/index`. */
  fileAt(inPackage: string): string | undefined {
    const start = path.join(this.folder, inPackage);
    return remembered(this.found, start, () =>
      ['', '.mjs', '.js', '/index.mjs', '/index.js']
        .map((end) => start + end)
        .find((file) => file.startsWith(`${this.folder}/`) && /\.m?js$/.test(file) && this.job.files.exists(file)),
    );
  }

  find(specifier: string, importer: string): SourceModule | undefined {
    const ownName = this.folder.replace(/^.*node_modules\//, '');
    const file = specifier.startsWith('.')
      ? this.fileAt(path.join(path.dirname(importer.slice(this.folder.length + 1)), specifier))
      : specifier.startsWith(`${ownName}/`)
        ? this.fileAt(specifier.slice(ownName.length))
        : undefined;
    if (file === undefined) return undefined;
    remembered(this.followed, importer, () => new Set()).add(file);
    return this.get(file);
  }

  /** Every file that can have gone into what was learnt of one. */
  reachedFrom(file: string): Set<string> {
    const reached = new Set([file]);
    for (const one of reached) this.followed.get(one)?.forEach((next) => reached.add(next));
    return reached;
  }
}

function declaredNames(node: t.Node): string[] {
  switch (node.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(declaredNames);
    case 'ArrayPattern':
      return node.elements.flatMap((element) => (element ? declaredNames(element) : []));
    case 'ObjectPattern':
      return node.properties.flatMap((property) => ('value' in property ? declaredNames(property.value) : []));
    default:
      return 'id' in node && node.id ? declaredNames(node.id) : [];
  }
}
