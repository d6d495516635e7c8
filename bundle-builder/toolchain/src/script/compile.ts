import path from 'node:path';
import type { OutputChunk, OutputOptions } from 'rolldown';
import type { Job } from '../job.ts';
import { outputName } from '../output-name.ts';
import type { CompileInput, CompileResult, Module } from '../protocol.ts';
import { packageOf } from '../resolver.ts';
import { Sheets } from '../style/sheets.ts';
import { Bundler } from './bundler.ts';
import { effectfulChunks } from './effects.ts';
import { Loader } from './loader.ts';

/** Compiles a library to ESM and CommonJS, a file for each module, and to UMD. */
export async function compile(input: CompileInput, job: Job): Promise<CompileResult | undefined> {
  const sheets = new Sheets(job);
  const loader = new Loader(job, sheets);
  const bundler = new Bundler(job, loader);
  const imports = new Map<string, string[]>();

  const [resolvedSheets, [esm = [], cjs = []], umd] = await Promise.all([
    sheets.compileNamed(input.sheets),
    bundler.bundle(
      {
        input: [input.rootEntry, ...input.entries],
        externals: input.externals,
        onModule: (id, ids) => imports.set(id, ids),
      },
      perModule(input, job, 'esm', 'mjs'),
      perModule(input, job, 'cjs', 'cjs'),
    ),
    bundler.bundle(
      { input: [input.rootEntry], externals: Object.keys(input.umd.globals), forPage: true },
      single(input, job, false),
      single(input, job, true),
    ),
  ]);
  const compiledSheets = await sheets.all();
  if (job.failed) return undefined;

  const files = Object.fromEntries([...esm, ...cjs, ...umd.flat()].flatMap(filesOf));
  files['esm/index.mjs'] = rootAsWritten(input, job);
  const sources = new Map([...imports.keys()].map((id) => [job.files.absolute(id), id]));
  const chunks = new Map(esm.map((chunk) => [sources.get(chunk.facadeModuleId ?? ''), chunk]));
  const ids = new Map([...chunks].map(([id, chunk]) => [chunk.fileName, id]));
  const effectful = effectfulChunks(esm);
  const modules = [...imports.keys()].sort().map((id): Module => {
    const chunk = chunks.get(id);
    return {
      id,
      imports: imports.get(id) ?? [],
      uses: [...(chunk?.imports ?? []), ...(chunk?.dynamicImports ?? [])].flatMap((file) => ids.get(file) ?? []),
      sheets: loader.sheetsOf(id),
      exports: chunk?.exports ?? [],
      output: chunk?.fileName.replace(/^esm\/|\.mjs$/g, ''),
      effectful: chunk !== undefined && effectful.has(chunk) && !id.startsWith(input.entryFolder),
    };
  });
  return { files, modules, sheets: compiledSheets, resolvedSheets };
}

/**
 * The root entry needs no compiling. The bundler's form of it imports each name from deep inside its component, and
 * an app's bundler then lays the modules out in an order that compresses worse.
 */
function rootAsWritten({ rootEntry }: CompileInput, job: Job): string {
  return job.files
    .text(rootEntry)
    .replace(/(?<= from )".*"(?=;$)/gm, (specifier) =>
      JSON.stringify(`./${outputName(path.join(path.dirname(rootEntry), JSON.parse(specifier) as string))}.mjs`),
    );
}

function filesOf(chunk: OutputChunk): [string, string][] {
  const map: [string, string][] = chunk.map ? [[`${chunk.fileName}.map`, chunk.map.toString()]] : [];
  return [[chunk.fileName, chunk.code], ...map];
}

function perModule(input: CompileInput, job: Job, format: 'esm' | 'cjs', extension: string): OutputOptions {
  return {
    format,
    exports: 'named',
    preserveModules: true,
    outro: (chunk) =>
      format === 'cjs' && chunk.facadeModuleId === job.files.absolute(input.rootEntry) ? outroOf(input) : '',
    entryFileNames: ({ facadeModuleId, name }) => {
      const id = facadeModuleId ?? name;
      const file = id.startsWith(`${job.files.root}/`) ? job.files.relative(id) : `runtime/${path.basename(id)}`;
      return `${format}/${outputName(file)}.${extension}`;
    },
  };
}

function outroOf({ spreadDefault }: CompileInput): string {
  return spreadDefault
    ? 'for (const key in exports.default) if (!(key in exports)) exports[key] = exports.default[key];'
    : '';
}

function single(input: CompileInput, job: Job, minify: boolean): OutputOptions {
  const { umd } = input;
  return {
    format: 'umd',
    name: umd.name,
    globals: (id) => umd.globals[packageOf(id) ?? id] ?? id.replace(/\W/g, '_'),
    exports: 'named',
    codeSplitting: false,
    outro: outroOf(input),
    dir: job.files.root,
    entryFileNames: `${umd.fileStem}${minify ? '.min' : ''}.js`,
    sourcemap: true,
    minify,
  };
}
