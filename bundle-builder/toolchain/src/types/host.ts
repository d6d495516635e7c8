import fs from 'node:fs';
import path from 'node:path';
import type TypeScript from 'typescript';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { Problem } from '../problem.ts';
import { isDependency, packageOf } from '../resolver.ts';
import { memoised } from '../memo.ts';
import { workingOn } from '../progress.ts';
import { scriptText } from '../script/function-components.ts';
import { idOf } from '../script/query.ts';
import { LIB, parsedFile } from './parsed-files.ts';
import { typedStub } from './stubs.ts';
import { type Script, scriptOf, VUE_HELPERS } from './vue-source.ts';
import { ts } from './typescript.ts';

/** TypeScript sees `Button.vue` as `Button.vue.ts`. */
export function typescriptName(file: string): string {
  return file.endsWith('.vue') ? `${file}.ts` : file;
}

/** What TypeScript may read: the library, its dependencies, and the declarations that come with the tools. */
export class Host {
  /** For each file, the file that each of its specifiers leads to. All are absolute, in TypeScript's names. */
  readonly imports = new Map<string, Map<string, string>>();
  private readonly job: Job;

  constructor(job: Job) {
    this.job = job;
  }

  /** The path in the workspace of what TypeScript knows by this name. */
  sourceOf(name: string): string {
    const file = this.job.files.relative(name);
    return file.endsWith('.vue.ts') && !this.job.files.exists(file) ? file.slice(0, -'.ts'.length) : file;
  }

  /** The library's own scripts that some others lead to. In each, imports of the library's files are spelt as plain relative paths. */
  async gather(roots: string[]): Promise<Map<string, Script>> {
    const scripts = new Map<string, Script>();
    const queue = new Set(roots);
    for (const name of queue) {
      const { text, tsx, imported } = await this.scanned(this.sourceOf(name));
      let respelt = text;
      for (const { fileName, pos } of imported.toReversed()) {
        const found = this.findOwn(fileName, this.sourceOf(name))?.resolvedFileName;
        if (found === undefined || isDependency(this.sourceOf(found)) || !text.startsWith(fileName, pos + 1)) continue;
        const plain = `./${path.relative(path.dirname(name), found)}`
          .replace(/(\.d)?\.[jt]sx?$/, '')
          .replace(/(?:\.d)?\.([cm])ts$/, '.$1js');
        respelt = respelt.slice(0, pos + 1) + plain + respelt.slice(pos + 1 + fileName.length);
        remembered(this.imports, name, () => new Map())
          .set(fileName, found)
          .set(plain, found);
        queue.add(found);
      }
      scripts.set(name, { text: respelt, tsx });
    }
    return scripts;
  }

  private scanned(file: string): Promise<Script & { imported: TypeScript.FileReference[] }> {
    return memoised(this.job, ['typed', file], (inputs) =>
      workingOn(file, () => {
        const part = this.job.part();
        const script = file.endsWith('.vue') ? scriptOf(part, file) : { text: scriptText(part, file), tsx: false };
        part.files.touched.forEach((one) => inputs.add(one));
        return { ...script, imported: ts.preProcessFile(script.text).importedFiles };
      }),
    );
  }

  compilerHost(options: TypeScript.CompilerOptions): TypeScript.CompilerHost {
    const { files } = this.job;
    const isTools = (name: string): boolean => [LIB, VUE_HELPERS].includes(path.dirname(name));
    const host: TypeScript.CompilerHost = {
      fileExists: (name) =>
        isTools(name) ? fs.existsSync(name) : files.contains(name) && files.exists(this.sourceOf(name)),
      readFile: (name) =>
        !host.fileExists(name)
          ? undefined
          : isTools(name)
            ? fs.readFileSync(name, 'utf8')
            : scriptText(this.job, this.sourceOf(name)),
      getSourceFile: (name, language) => {
        if (!host.fileExists(name)) return undefined;
        const source = isTools(name) ? undefined : this.sourceOf(name);
        const { text, tsx } = source?.endsWith('.vue')
          ? scriptOf(this.job, source)
          : { text: host.readFile(name) ?? '', tsx: false };
        return parsedFile(`emit ${options.jsxImportSource}`, name, text, language, tsx ? ts.ScriptKind.TSX : undefined);
      },
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => ({ resolvedModule: this.resolve(text, importer, options, host, cache) })),
      getModuleResolutionCache: () => cache,
      getDefaultLibFileName: () => ts.getDefaultLibFilePath(options),
      getDefaultLibLocation: () => LIB,
      getCurrentDirectory: () => files.root,
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    };
    const cache = ts.createModuleResolutionCache(files.root, (name) => name, options);
    return host;
  }

  private resolve(
    specifier: string,
    importer: string,
    options: TypeScript.CompilerOptions,
    host: TypeScript.CompilerHost,
    cache: TypeScript.ModuleResolutionCache,
  ): TypeScript.ResolvedModuleFull | undefined {
    const { files } = this.job;
    const from = files.contains(importer) ? importer : files.absolute('package.json');
    const found =
      this.findOwn(specifier, this.sourceOf(from)) ??
      ts.resolveModuleName(specifier, from, options, host, cache).resolvedModule;
    if (found) remembered(this.imports, importer, () => new Map()).set(specifier, found.resolvedFileName);
    return found;
  }

  /** The library's own imports are resolved as for the scripts, so that both agree. */
  private findOwn(specifier: string, importer: string): TypeScript.ResolvedModuleFull | undefined {
    const { files, resolver } = this.job;
    if (isDependency(importer)) return undefined;
    try {
      const [request = '', query = ''] = specifier.split('?');
      const own = resolver.findOwn(request, importer) ?? resolver.findInOtherCase(request, importer);
      const stub = own && typedStub(this.job, idOf(this.job, own, query));
      if (stub) return { resolvedFileName: files.absolute(stub), extension: '.ts' };
      const name = packageOf(specifier);
      if (!own && name !== undefined)
        [name, `@types/${name.replace('@', '').replace('/', '__')}`].forEach((one) => resolver.isInstalled(one));
      const handWritten = own?.replace(/(?<=\.vue)$|\.[cm]?jsx?$/, '.d.ts');
      const file = handWritten && files.exists(handWritten) ? handWritten : own;
      const extension = file && /(\.d)?\.[cm]?[jt]sx?$|\.json$/.exec(typescriptName(file))?.[0];
      return file && extension ? { resolvedFileName: typescriptName(files.absolute(file)), extension } : undefined;
    } catch (error) {
      if (error instanceof Problem) return undefined;
      throw error;
    }
  }
}
