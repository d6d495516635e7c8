import path from 'node:path';
import type { OutputChunk, OutputOptions } from 'rolldown';
import type { Job } from '../job.ts';
import type { CompileInput, CompileResult, Module } from '../protocol.ts';
import { packageOf } from '../resolver.ts';
import { Sheets } from '../style/sheets.ts';
import { BROWSER_DEFINES, Bundler } from './bundler.ts';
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
      { input: [input.rootEntry], externals: Object.keys(input.umd.globals), define: BROWSER_DEFINES },
      single(input, job, false),
      single(input, job, true),
    ),
  ]);
  const compiledSheets = await sheets.all();
  if (job.failed) return undefined;

  const files = Object.fromEntries([...esm, ...cjs, ...umd.flat()].flatMap(filesOf));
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
      output: chunk?.fileName.replace(/^esm\/|\.mjs$/g, ''),
      effectful: chunk !== undefined && effectful.has(chunk) && !id.startsWith(input.entryFolder),
    };
  });
  return { files, modules, sheets: compiledSheets, resolvedSheets };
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
    entryFileNames: (chunk) => `${format}/${outputName(input, job, chunk.facadeModuleId ?? chunk.name)}.${extension}`,
  };
}

function outputName(input: CompileInput, job: Job, id: string): string {
  const name = id.startsWith(`${job.files.root}/`)
    ? job.files.relative(id).replace(`${input.entryFolder}/`, '')
    : `runtime/${path.basename(id)}`;
  // Packers and resolvers treat a folder called node_modules specially, and URLs some characters.
  return name
    .replace(/\.[cm]?[jt]sx?$/, '')
    .replaceAll('node_modules/', 'vendor/')
    .replace(/[^\p{L}\p{N}@./_-]/gu, '_');
}

function single({ umd }: CompileInput, job: Job, minify: boolean): OutputOptions {
  return {
    format: 'umd',
    name: umd.name,
    globals: (id) => umd.globals[packageOf(id) ?? id] ?? id.replace(/\W/g, '_'),
    exports: 'named',
    codeSplitting: false,
    dir: job.files.root,
    entryFileNames: `${umd.fileStem}${minify ? '.min' : ''}.js`,
    sourcemap: true,
    minify,
  };
}
