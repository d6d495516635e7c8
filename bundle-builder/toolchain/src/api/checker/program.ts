import fs from 'node:fs';
import path from 'node:path';
import type TypeScript from 'typescript';
import { hashOf } from '../../files.ts';
import type { Job } from '../../job.ts';
import { remembered } from '../../maps.ts';
import { packageOf } from '../../resolver.ts';
import { LIB, parsedFile } from '../../types/parsed-files.ts';
import { ts } from '../../types/typescript.ts';

const OPTIONS: TypeScript.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  // Otherwise the order of a union depends on which exports were read before it.
  stableTypeOrdering: true,
  preserveSymlinks: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  types: [],
};
/** The frameworks' declarations import megabytes of these, on which no component's API depends. */
const NOT_NEEDED = /^(csstype$|@vue\/compiler-|@babel\/)/;
const FRAMEWORK = /\/node_modules\/(vue|@vue\/[^/]+|@types\/react)\//;
const DECLARES_GLOBALS = /\bdeclare (global|module)\b/;

/** Whose declaration something is. The platform is the language, the DOM and the framework. */
export type Owner = 'package' | 'dependency' | 'platform';

/** A package's declarations in TypeScript's checker. It reads nothing outside the workspace but its own libraries. */
export class PackageProgram {
  /** What the declarations import and has no types here. */
  readonly untypedImports = new Set<string>();
  /** The declaration file of the package's root, if it has one. */
  readonly entry: string | undefined;
  private readonly job: Job;
  private readonly folder: string;
  private readonly imports = new Map<string, string[]>();
  private readonly closures = new Map<string, string>();
  private readonly program: TypeScript.Program;
  private globals: string[] | undefined;

  /** `folder` ends in `node_modules/<name>`, so that the package is found as an app finds it. */
  constructor(job: Job, folder: string, moreFiles: string[]) {
    this.job = job;
    this.folder = `${job.files.absolute(folder)}/`;
    const host = this.host();
    const [, above = '', name = ''] = /^(.*)node_modules\/(.*)\/$/.exec(this.folder) ?? [];
    const found = ts.resolveModuleName(name, `${above}app.ts`, OPTIONS, host).resolvedModule?.resolvedFileName;
    this.entry = found?.startsWith(this.folder) && /\.[cm]?tsx?$/.test(found) ? found : undefined;
    const roots = this.entry === undefined ? [] : [this.entry, ...moreFiles.map((file) => job.files.absolute(file))];
    this.program = ts.createProgram(roots, OPTIONS, host);
    // Older declarations get `JSX.Element` from `/// <reference types="react" />`, with no import.
    if (this.ownFiles().some((file) => file.typeReferenceDirectives.some(({ fileName }) => fileName === 'react')))
      job.resolver.isInstalled('@types/react');
  }

  get checker(): TypeScript.TypeChecker {
    return this.program.getTypeChecker();
  }

  /** Whether the declarations reach React's types and not Vue's. */
  get isReact(): boolean {
    const frameworks = new Set(
      this.program.getSourceFiles().flatMap(({ fileName }) => FRAMEWORK.exec(fileName)?.[1] ?? []),
    );
    return frameworks.size === 1 && frameworks.has('@types/react');
  }

  ownFiles(): TypeScript.SourceFile[] {
    return this.program.getSourceFiles().filter((file) => file.fileName.startsWith(this.folder));
  }

  /** By name, with re-exports followed. `export =` gives the members of what it names. */
  exportsOf(file: string): Map<string, TypeScript.Symbol> {
    const { checker } = this;
    const module = this.moduleOf(file);
    return new Map(
      (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  }

  moduleOf(file: string): TypeScript.Symbol | undefined {
    const source = this.program.getSourceFile(this.job.files.absolute(file));
    return source && this.checker.getSymbolAtLocation(source);
  }

  /** A symbol with no declaration was made by a mapped type, and counts as the package's. */
  ownerOf(symbol: TypeScript.Symbol): Owner {
    const files = (symbol.declarations ?? []).map((declaration) => declaration.getSourceFile().fileName);
    if (files.length === 0 || files.some((file) => file.startsWith(this.folder))) return 'package';
    return files.every((file) => path.dirname(file) === LIB || FRAMEWORK.test(file)) ? 'platform' : 'dependency';
  }

  /** Differs whenever anything that the symbol's type can depend on does. */
  stateOf(symbol: TypeScript.Symbol): string {
    this.globals ??= this.ownFiles()
      .filter((file) => !ts.isExternalModule(file) || DECLARES_GLOBALS.test(file.text))
      .map((file) => this.job.files.hash(file.fileName))
      .sort();
    const places = (symbol.declarations ?? []).map((declaration) => {
      const file = declaration.getSourceFile().fileName;
      return [file, declaration.pos, remembered(this.closures, file, () => this.closureOf(file))];
    });
    return hashOf(places, this.globals);
  }

  private closureOf(file: string): string {
    const reached = new Set(file.startsWith(this.folder) ? [file] : []);
    for (const one of reached) this.imports.get(one)?.forEach((next) => reached.add(next));
    return hashOf([...reached].map((one) => this.job.files.hash(one)));
  }

  private host(): TypeScript.CompilerHost {
    const { files } = this.job;
    const cache = ts.createModuleResolutionCache(files.root, (name) => name, OPTIONS);
    const isLib = (name: string): boolean => path.dirname(name) === LIB;
    const host: TypeScript.CompilerHost = {
      fileExists: (name) => (isLib(name) ? fs.existsSync(name) : files.contains(name) && files.exists(name)),
      readFile: (name) =>
        !host.fileExists(name) ? undefined : isLib(name) ? fs.readFileSync(name, 'utf8') : files.text(name),
      getSourceFile: (name) => {
        const text = host.readFile(name);
        const jsDocParsingMode = ts.JSDocParsingMode[isLib(name) || FRAMEWORK.test(name) ? 'ParseNone' : 'ParseAll'];
        const language = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode };
        return text === undefined ? undefined : parsedFile('api', name, text, language);
      },
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map((literal) => ({ resolvedModule: this.resolve(literal, importer, host, cache) })),
      getModuleResolutionCache: () => cache,
      getDefaultLibFileName: () => ts.getDefaultLibFilePath(OPTIONS),
      getDefaultLibLocation: () => LIB,
      getCurrentDirectory: () => files.root,
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    };
    return host;
  }

  private resolve(
    { text: specifier, parent }: TypeScript.StringLiteralLike,
    importer: string,
    host: TypeScript.CompilerHost,
    cache: TypeScript.ModuleResolutionCache,
  ): TypeScript.ResolvedModuleFull | undefined {
    if (FRAMEWORK.test(importer) && NOT_NEEDED.test(specifier)) return undefined;
    const find = (request: string): TypeScript.ResolvedModuleFull | undefined =>
      ts.resolveModuleName(request, importer, OPTIONS, host, cache).resolvedModule;
    if (!importer.startsWith(this.folder)) return find(specifier);
    const name = packageOf(specifier);
    // Generated declarations often name their own package's files by paths that its `exports` lack.
    const isOwn = name !== undefined && this.folder.endsWith(`/node_modules/${name}/`);
    const inFolder = (): string =>
      `./${path.relative(path.dirname(importer), this.folder + specifier.slice(name?.length))}`;
    const usual = find(specifier);
    const found = isOwn && !usual?.extension.includes('ts') ? find(inFolder()) : usual;
    const takesNames = !ts.isImportDeclaration(parent) || parent.importClause !== undefined;
    if (found?.resolvedFileName.startsWith(this.folder)) {
      remembered(this.imports, importer, () => []).push(found.resolvedFileName);
    } else if (name !== undefined && takesNames && !/tsx?$/.test(found?.extension ?? '')) {
      // Asking for a package has it installed, if it is declared.
      [name, `@types/${name.replace('@', '').replace('/', '__')}`].forEach((one) => this.job.resolver.isInstalled(one));
      this.untypedImports.add(specifier);
    }
    return found;
  }
}
