import path from 'node:path';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import { placeOfText, Problem } from '../problem.ts';
import type { Demo, DemosInput, Diagnostic } from '../protocol.ts';
import { isDependency, packageOf } from '../resolver.ts';
import { Bundler } from '../script/bundler.ts';
import { Sheets } from '../style/sheets.ts';
import { EditableLoader } from './editable.ts';
import { isOfLibrary, liveFile, PARTS_OF_VUE, sharedScript } from './shared-script.ts';
import { asComponent, mended } from './snippet.ts';
import { demoCss } from './styles.ts';

const AT_ONCE = 8;
const NOTHING = '.nuthatch/nothing.js';

interface CompiledDemo {
  script: string;
  /** The modules and packages that it takes from the runtime. */
  shared: string[];
}

/**
 * Compiles each demo on its own, so that one that is broken spoils no other and one that is unchanged costs nothing.
 * Vue and the library are in one shared script. Gives the files by name.
 */
export async function compileDemos(input: DemosInput, job: Job): Promise<Record<string, string> | undefined> {
  job.files.add(NOTHING, 'export {};');
  const setting = hashOf({ ...input, demos: undefined }, job.files.disk.shape);
  const files: Record<string, string> = {};
  const shared = new Set<string>();
  const queue = input.demos.values();
  const work = async (): Promise<void> => {
    for (const demo of queue) {
      const compiled = await compileOrExplain(demo, input, setting, job);
      files[`${demo.id}.js`] = compiled.script;
      compiled.shared.forEach((id) => shared.add(id));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  const runtime = await sharedScript(input, [...shared].sort(), job);
  return runtime && { ...files, ...liveFile(job), 'runtime.js': runtime.code, 'runtime.css': runtime.css };
}

function definition(demo: Demo, css: string, code: string): string {
  const name = path.basename(demo.file, '.vue');
  const title = demo.source !== null || /^(index|demo)$/.test(name) ? '' : name.replace(/[-_]/g, ' ');
  return `nuthatchDemos.define(${JSON.stringify([demo.id, title, css]).slice(1, -1)},function(module,exports,require){${code}\n});\n`;
}

/** A demo that does not compile becomes a warning, and a script that shows the error in its frame. */
async function compileOrExplain(demo: Demo, input: DemosInput, setting: string, job: Job): Promise<CompiledDemo> {
  // Beside its page, so that its relative imports work; padded, so that its lines are the page's.
  const entry = demo.source === null ? demo.file : `${demo.file}.${demo.id}.vue`;
  if (demo.source !== null) {
    const tell = (slip: string): void => {
      const hint = 'It is mended for the page, but not for a reader who copies the code.';
      job.report({
        severity: 'warning',
        code: 'mended-demo',
        message: `The demo has a slip: ${slip}`,
        hint,
        file: demo.file,
        line: demo.line,
      });
    };
    const source = asComponent(demo.source);
    const { text, slips } = await memoised(job, ['snippet', source, input.snippets], () => {
      const found: string[] = [];
      return { text: input.snippets ? mended(source, (slip) => found.push(slip)) : source, slips: found };
    });
    slips.forEach(tell);
    job.files.add(entry, '\n'.repeat(demo.line - 1) + text);
  }
  const part = job.part();
  const compiled = await part.attempt(() =>
    memoised(job, ['demo', demo, setting], async (inputs) => {
      const result = await compileDemo(demo, entry, input, part);
      part.files.touched.forEach((file) => inputs.add(file));
      return result;
    }),
  );
  if (compiled) return compiled;
  const cause = part.diagnostics.find(({ severity }) => severity === 'error') as Diagnostic;
  const file = cause.file === entry ? demo.file : (cause.file ?? demo.file);
  job.report({
    ...cause,
    severity: 'warning',
    code: 'broken-demo',
    message: `The demo does not compile: ${cause.message}`,
    file,
  });
  const message = `${file}:${cause.line ?? demo.line}: ${cause.message}`;
  return { script: definition(demo, '', `throw new Error(${JSON.stringify(message)});`), shared: [] };
}

async function compileDemo(demo: Demo, entry: string, input: DemosInput, job: Job): Promise<CompiledDemo> {
  const sheets = new Sheets(job);
  const loader = new EditableLoader(job, sheets, entry, input);
  const imports = new Map<string, string[]>();
  const shared = new Set<string>();
  const [[chunk] = []] = await new Bundler(job, loader).bundle(
    {
      input: [entry],
      externals: [],
      forPage: true,
      redirect: (specifier, importer) => redirect(input, job, specifier, importer),
      share: (specifier, file) => {
        const isPackage = file.startsWith('node_modules/') && input.sharedPackages.includes(packageOf(specifier) ?? '');
        const id = isPackage ? specifier : isOfLibrary(input, file) ? file : undefined;
        if (id !== undefined) shared.add(id);
        return id;
      },
      onModule: (id, ids) => imports.set(id, ids),
    },
    { format: 'cjs', exports: 'named', codeSplitting: false, minify: true },
  );
  const css = chunk && (await demoCss(entry, imports, loader, sheets, input.sharedSheets));
  if (!chunk || css === undefined || job.failed) throw new Problem('broken-demo', 'It gave no code', '');
  return { script: definition(demo, css, chunk.code + (await loader.stylesCode(css))), shared: [...shared] };
}

/** A demo imports its library by name, as an app would. The library's styles are in the frame already. */
function redirect({ ownModules, givenFolder }: DemosInput, job: Job, specifier: string, importer: string): string {
  const paths = specifier.startsWith('.')
    ? [path.join(path.dirname(importer), specifier)]
    : job.resolver.aliased(specifier);
  const own = [specifier, ...paths.map((file) => `/${file}`)].find((name) => Object.hasOwn(ownModules, name));
  if (own !== undefined) return `/${ownModules[own]}`;
  const ownPackage = Object.hasOwn(ownModules, packageOf(specifier) ?? '');
  if (givenFolder !== null) {
    if (ownPackage) return `/${inGivenPackage(job, givenFolder, specifier, importer)}`;
    const source = paths.length === 0 || isDependency(importer) ? undefined : ownFile(job, specifier, importer);
    if (source !== undefined && Object.hasOwn(ownModules, `/${source}`)) return `/${ownModules[`/${source}`]}`;
  } else if (ownPackage && /\/style(\/\w+)?(\.\w+)?$|\.(css|scss|less)$/.test(specifier)) {
    return `/${NOTHING}`;
  }
  return PARTS_OF_VUE.test(specifier) ? 'vue' : specifier;
}

/** The file that a subpath of the given package names, by its `exports`. */
function inGivenPackage(job: Job, folder: string, specifier: string, importer: string): string {
  const subpath = specifier.replace(packageOf(specifier) ?? '', job.workspace.packageName);
  const file = job.resolver.find(subpath, `${folder}/package.json`);
  if (file !== undefined) return file;
  const hint = 'Demos run against the tarball. Check the path against its files and its exports.';
  const place = placeOfText(importer, job.files.text(importer), specifier);
  throw new Problem('missing-import', `The package has no '${subpath}'`, hint, place);
}

/** Undefined also for a path that leaves the library, which the bundler then reports with its place. */
function ownFile(job: Job, specifier: string, importer: string): string | undefined {
  try {
    return job.resolver.findOwn(specifier, importer);
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}
