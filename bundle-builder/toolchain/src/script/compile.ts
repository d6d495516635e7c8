import path from 'node:path';
import type { OutputChunk, OutputOptions } from 'rolldown';
import { minify } from 'rolldown/utils';
import type { Job } from '../job.ts';
import { outputName } from '../output-name.ts';
import type { CompileInput, CompileResult, Module } from '../protocol.ts';
import { isDependency, packageOf } from '../resolver.ts';
import { isSheet, Sheets } from '../style/sheets.ts';
import { Bundler, PAGE_TARGET } from './bundler.ts';
import { exposedClientModules, isClientCode, withDirective } from './client-boundary.ts';
import { commonJsFiles, esmOnlyPackages } from './commonjs.ts';
import { acts, effectfulChunks, valueImports } from './effects.ts';
import { Loader } from './loader.ts';

/** Compiles a library to ESM and CommonJS, a file for each module, and to UMD. */
export async function compile(input: CompileInput, job: Job): Promise<CompileResult | undefined> {
  const sheets = new Sheets(job);
  const loader = new Loader(job, sheets);
  const bundler = new Bundler(job, loader);
  const imports = new Map<string, string[]>();
  const exporting = new Set<string>();

  const [resolvedSheets, standaloneCss, [esm = [], plainCjs = []], umd] = await Promise.all([
    sheets.compileNamed(input.sheets),
    compileStandalone(input.graphOnly ? [] : input.standaloneSheets, job),
    bundler.bundle(
      {
        input: [input.rootEntry, ...input.entries],
        externals: input.externals,
        onModule: (id, ids, hasExports) => {
          imports.set(id, ids);
          if (hasExports) exporting.add(id);
        },
      },
      perModule(input, job, 'esm', 'mjs'),
      ...(input.graphOnly ? [] : [perModule(input, job, 'cjs', 'cjs')]),
    ),
    input.graphOnly ? [] : compileUmd(input, job, bundler),
  ]);
  const cjs = input.graphOnly ? [] : ((await withEsmOnlyCopied(input, job, esm)) ?? plainCjs);
  const compiledSheets = await sheets.all();
  if (job.failed) return undefined;
  for (const warning of [...imports.keys()].sort().flatMap((id) => loader.loaded(id)?.warnings ?? []))
    job.report(warning);

  const files = Object.fromEntries([...esm.flatMap(filesOf), ...commonJsFiles(cjs), ...umd]);
  for (const { fileName, code } of input.graphOnly ? [] : esm)
    files[fileName] = job.framework.finishModule?.(code) ?? code;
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
      references: (chunk ? valueImports(chunk) : []).flatMap((file) => ids.get(file) ?? []),
      hasExports: exporting.has(id),
      acts: chunk !== undefined && /^(?!node_modules\/|\.nuthatch\/).*\.[cm]?[jt]sx?$/.test(id) && acts(chunk),
      sheets: loader.sheetsOf(id),
      exports: chunk?.exports ?? [],
      output: chunk?.fileName.replace(/^esm\/|\.mjs$/g, ''),
      effectful: chunk !== undefined && effectful.has(chunk) && !id.startsWith(input.entryFolder),
    };
  });
  const exposed = exposedClientModules({
    ...input,
    imports,
    references: new Map(modules.map(({ id, references }) => [id, references])),
    isClient: (id) => isClientCode(loader.loaded(id)?.code ?? ''),
  });
  for (const { output } of modules.filter(({ id }) => exposed.has(id)))
    for (const file of [`esm/${output}.mjs`, `cjs/${output}.cjs`])
      if (files[file] !== undefined) files[file] = withDirective(files[file]);
  const read = [...job.files.touchedByAll].filter((file) => job.files.disk.has(file)).sort();
  return { files: input.graphOnly ? {} : files, modules, sheets: compiledSheets, resolvedSheets, standaloneCss, read };
}

/**
 * The CommonJS files again, with a copy of each dependency that `require` cannot load. Undefined if there is none, or
 * if one imports a sheet, which a copy would lose. The package check then warns.
 */
async function withEsmOnlyCopied(
  input: CompileInput,
  job: Job,
  esm: OutputChunk[],
): Promise<OutputChunk[] | undefined> {
  const copied = esmOnlyPackages(job, esm, Object.keys(input.umd.globals));
  if (copied.length === 0) return undefined;
  const part = job.part();
  const loader = new Loader(part, new Sheets(part));
  let losesSheets = false;
  const [chunks] = await new Bundler(part, loader).bundle(
    {
      input: [input.rootEntry, ...input.entries],
      externals: input.externals.filter((name) => !copied.includes(name)),
      onModule: (id, imports) =>
        (losesSheets ||= isDependency(id) && (imports.some(isSheet) || loader.sheetsOf(id).length > 0)),
    },
    perModule(input, job, 'cjs', 'cjs'),
  );
  return losesSheets ? undefined : chunks;
}

async function compileStandalone(files: string[], job: Job): Promise<Record<string, string>> {
  const compiled: Record<string, string> = {};
  const compileOne = async (file: string): Promise<void> => {
    const part = job.part();
    const css = await part.attempt(() => new Sheets(part).standalone(file));
    if (css !== undefined) compiled[file] = css;
    for (const found of part.diagnostics) {
      const message = `The package will lack the CSS of ${file}: ${found.message}`;
      job.report(found.severity === 'error' ? { ...found, severity: 'warning', code: 'missing-path', message } : found);
    }
  };
  await Promise.all(files.map(compileOne));
  return compiled;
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

/** The minified file is made from the plain one, which spares a second pass over every module. */
async function compileUmd(input: CompileInput, job: Job, bundler: Bundler): Promise<[string, string][]> {
  const [[chunk] = []] = await bundler.bundle(
    { input: [input.rootEntry], externals: Object.keys(input.umd.globals), forPage: true },
    single(input, job),
  );
  if (!chunk?.map) return [];
  const name = `${input.umd.fileStem}.min.js`;
  const small = await minify(name, chunk.code, {
    sourcemap: true,
    inputMap: chunk.map,
    compress: { target: PAGE_TARGET },
  });
  if (small.errors[0]) throw new Error(small.errors[0].message);
  return [
    ...filesOf(chunk),
    [name, `${small.code}\n//# sourceMappingURL=${name}.map\n`],
    [`${name}.map`, JSON.stringify({ ...small.map, file: name })],
  ];
}

function single(input: CompileInput, job: Job): OutputOptions {
  const { umd } = input;
  return {
    format: 'umd',
    name: umd.name,
    globals: (id) => umd.globals[packageOf(id) ?? id] ?? id.replace(/\W/g, '_'),
    exports: 'named',
    codeSplitting: false,
    outro: outroOf(input),
    dir: job.files.root,
    entryFileNames: `${umd.fileStem}.js`,
    sourcemap: true,
  };
}
