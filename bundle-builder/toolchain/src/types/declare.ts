import path from 'node:path';
import type TypeScript from 'typescript';
import { inspectDeclaration } from '../check/declaration.ts';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import { outputName } from '../output-name.ts';
import { workingOn } from '../progress.ts';
import type { Declarations, DeclareInput } from '../protocol.ts';
import { isDependency } from '../resolver.ts';
import { parseScript } from '../syntax.ts';
import { globalsOf, hasOnlyGlobals } from './globals.ts';
import { Host, typescriptName } from './host.ts';
import { emitNatively } from './native.ts';
import { ts } from './typescript.ts';

/** Ends each relative specifier, for Java to replace with the extension of each format. */
const EXTENSION = '.__js__';
const PARTS_OF_VUE = /^@vue\/(runtime-core|runtime-dom|reactivity)$/;

/** As in tsconfig.json. */
function optionsOf({ workspace: { dialect }, framework }: Job): object {
  return {
    declaration: true,
    emitDeclarationOnly: true,
    // Whether the library type-checks is for its authors' own CI. Only the declarations are wanted here.
    noCheck: true,
    // Otherwise the order of a union depends on which files were emitted before it.
    stableTypeOrdering: true,
    strict: true,
    allowJs: true,
    skipLibCheck: true,
    resolveJsonModule: true,
    preserveSymlinks: true,
    allowImportingTsExtensions: true,
    experimentalDecorators: dialect.legacyDecorators,
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'preserve',
    ...framework.typescriptOptions,
    lib: ['esnext', 'dom'],
    types: [],
  };
}

/** Writes the declarations of some modules, and of all that those declarations import. */
export async function declare(input: DeclareInput, job: Job): Promise<Declarations> {
  const options = optionsOf(job);
  const host = new Host(job);
  const handWritten = (file: string): string =>
    [file.replace(/\.[cm]?jsx?$/, '.d.ts')].find((one) => job.files.exists(one)) ?? file;
  const roots = input.modules.map((file) => typescriptName(job.files.absolute(handWritten(file))));
  const ambient = input.ambient.map((file) => job.files.absolute(file));
  const scripts = await host.gather([...roots, ...ambient]);
  if (job.resolver.missingPackages.size > 0) return { files: {}, ambient: [], withDefault: [] };

  const globals = ambient.filter((name) => hasOnlyGlobals(name, job.files.text(name)));
  // How a type is named can depend on any file of the program, so all of them count.
  const state = hashOf([...scripts], job.files.hash('node_modules/.package-lock.json'));
  const native = new Map(
    await memoised(job, ['declarations'], async () => [...(await emitNatively(job, scripts, options))], state),
  );
  let program: TypeScript.Program | undefined;
  const forced = (name: string, inputs: Set<string>): string => {
    const parsed = ts.convertCompilerOptionsFromJson(options, job.files.root).options;
    program ??= ts.createProgram([...roots, ...ambient], parsed, host.compilerHost(parsed));
    job.files.touched.forEach((file) => inputs.add(file));
    return emit(program, name);
  };
  const files: Record<string, string> = {};
  const queue = new Set([...roots, ...globals]);
  const extracted = new Map<string, string>();
  const isUsed = (type: string): boolean => {
    const word = new RegExp(`(?<![\\w$.])${RegExp.escape(type)}(?![\\w$])`);
    return Object.values(files).some((text) => word.test(text));
  };
  let written = 0;
  for (const name of queue) {
    const text =
      extracted.get(name) ??
      asWritten(name, job) ??
      native.get(name) ??
      (await memoised(
        job,
        ['declaration', name],
        (inputs) => workingOn(host.sourceOf(name), () => forced(name, inputs)),
        state,
      ));
    files[outputName(host.sourceOf(name))] = relinked(text, name, job, host, (imported) => queue.add(imported));
    // With all else written, it shows which global types of the other files are needed.
    for (const other of ++written === queue.size ? ambient.filter((one) => !queue.has(one)) : []) {
      const types = globalsOf(other, job.files.text(other), isUsed);
      if (types === undefined) continue;
      extracted.set(other, types);
      queue.add(other);
    }
  }
  const withDefault = input.modules
    .filter((file) => file.endsWith('.d.ts'))
    .filter((file) => {
      const program = parseScript(job.files.text(file), 'dts');
      return program && inspectDeclaration(program).exports.some((name) => name === 'default' || name === '*');
    })
    .map(outputName);
  return {
    files,
    withDefault,
    ambient: [...globals, ...extracted.keys()].map((name) => outputName(host.sourceOf(name))),
  };
}

function asWritten(name: string, job: Job): string | undefined {
  if (name.endsWith('.json')) return `declare const value: ${job.files.text(name)};\nexport default value;\n`;
  return /\.d\.[cm]?ts$/.test(name) ? job.files.text(name) : undefined;
}

/** The slow way, for what the native compiler leaves out. */
function emit(program: TypeScript.Program, name: string): string {
  const source = program.getSourceFile(name);
  let text = 'export {};\n';
  if (!source) return text;
  // The last argument has TypeScript write what it can even where a type cannot be named.
  const emitDespiteErrors = program.emit as (...args: unknown[]) => TypeScript.EmitResult;
  emitDespiteErrors(source, (_: string, written: string) => (text = written), undefined, true, undefined, true);
  return text;
}

/** Points each import of the library's own files at their published place, and drops those of sheets or of nothing. */
function relinked(text: string, name: string, job: Job, host: Host, need: (name: string) => void): string {
  const source = host.sourceOf(name);
  const target = (specifier: string): string => {
    const beside = path.resolve(path.dirname(name), specifier);
    const guesses = ['.ts', '.tsx', '.d.ts', '.js', '/index.ts', '/index.tsx', '/index.d.ts', '/index.js'].map(
      (end) => beside.replace(/\.js$/, '') + end,
    );
    const found =
      host.imports.get(name)?.get(specifier) ??
      (specifier.startsWith('.')
        ? guesses.find((guess) => job.files.contains(guess) && job.files.exists(host.sourceOf(guess)))
        : undefined);
    if (found === undefined || isDependency(host.sourceOf(found)))
      return specifier.replace(/^\..*node_modules\//, '').replace(PARTS_OF_VUE, 'vue');
    need(found);
    return `./${path.relative(path.dirname(outputName(source)), outputName(host.sourceOf(found)))}${EXTENSION}`.replace(
      './../',
      '../',
    );
  };
  const needed = text.replace(/^(import ['"][^'"]*\.(css|s[ac]ss|less)['"]|export (type )?\{\s*\} from .*);?\n/gm, '');
  return needed.replace(
    /(?<=\bfrom |\bimport\(|^import |^declare module )(['"])([^'"\n]+)\1/gm,
    (_, quote: string, specifier: string) => quote + target(specifier) + quote,
  );
}
