import type * as t from '@babel/types';
import { babelParse, type SFCDescriptor } from '@vue/compiler-sfc';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { Problem } from '../problem.ts';
import { isDependency } from '../resolver.ts';
import { scriptText } from '../script/function-components.ts';
import { parseSfc } from '../script/sfc.ts';
import { type Lazy, type Located, nameOf } from './value.ts';

export interface Scope {
  module: SourceModule;
  parent?: Scope;
  values: Map<string, Lazy>;
  types: Map<string, Located>;
}

/** Where a name leads: to a name at the top of a module, or into a package. */
export type Origin = { module: SourceModule; local: string } | { foreign: string };

/** A parsed script, or the scripts of a single-file component, with its imports and exports. */
export class SourceModule {
  readonly file: string;
  readonly sfc: SFCDescriptor | undefined;
  /** For a component, the file with all but its scripts blanked, so that places are those of the file. */
  readonly script: string;
  readonly program: t.Program;
  readonly scope: Scope = { module: this, values: new Map(), types: new Map() };
  private readonly modules: Modules;
  private readonly imports = new Map<string, { from: string; name: string }>();
  private readonly exports = new Map<string, { from?: string | undefined; name: string }>();
  private readonly starExports: string[] = [];

  constructor(modules: Modules, job: Job, file: string) {
    this.modules = modules;
    this.file = file;
    const source = scriptText(job, file);
    this.sfc = file.endsWith('.vue') ? parseSfc(job, file, source) : undefined;
    this.script = this.sfc ? scriptsOnly(this.sfc) : source;
    const language = this.sfc ? ((this.sfc.scriptSetup ?? this.sfc.script)?.lang ?? 'js') : file;
    this.program = babelParse(this.script, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: ['typescript', 'decorators-legacy', ...(language.endsWith('ts') ? [] : (['jsx'] as const))],
    }).program;
    this.program.body.forEach((statement) => this.record(statement));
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
    if (name === '*' || (name === 'default' && this.sfc)) return { module: this, local: name };
    const own = this.exports.get(name);
    if (own) return own.from === undefined ? this.origin(own.name, seen) : this.follow(own.from, own.name, seen);
    return this.starExports
      .values()
      .map((from) => this.modules.find(from, this.file)?.exported(name, seen))
      .find(Boolean);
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
      if (statement.declaration) {
        declaredNames(statement.declaration).forEach((name) => this.exports.set(name, { name }));
        this.record(statement.declaration);
      }
    } else if (statement.type === 'TSTypeAliasDeclaration' || statement.type === 'TSInterfaceDeclaration') {
      this.scope.types.set(statement.id.name, { node: statement, scope: this.scope });
    }
  }
}

/** The library's own modules, each parsed once. */
export class Modules {
  private readonly job: Job;
  private readonly parsed = new Map<string, SourceModule | undefined>();
  /** What each file has led to so far. */
  private readonly followed = new Map<string, Set<string>>();

  constructor(job: Job) {
    this.job = job;
  }

  /** Undefined for a file that is not a script or does not parse. The compiler reports those. */
  get(file: string): SourceModule | undefined {
    return remembered(this.parsed, file, () => {
      if (isDependency(file) || !/\.(vue|[cm]?[jt]sx?)$/.test(file)) return undefined;
      const part = this.job.part();
      this.followed.set(file, part.files.touched);
      return unlessFaulty(() => new SourceModule(this, part, file));
    });
  }

  find(specifier: string, importer: string): SourceModule | undefined {
    const file = unlessFaulty(() => this.job.resolver.findOwn(specifier, importer));
    if (file === undefined) return undefined;
    this.followed.get(importer)?.add(file);
    return this.get(file);
  }

  /** Every file that can have gone into what was learnt of one. */
  reachedFrom(file: string): Set<string> {
    const reached = new Set([file]);
    for (const one of reached) this.followed.get(one)?.forEach((next) => reached.add(next));
    return reached;
  }
}

function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function scriptsOnly(sfc: SFCDescriptor): string {
  let text = sfc.source.replace(/[^\n]/g, ' ');
  for (const block of [sfc.script, sfc.scriptSetup]) {
    if (block)
      text = `${text.slice(0, block.loc.start.offset)}${block.content};${text.slice(block.loc.end.offset + 1)}`;
  }
  return text;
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
