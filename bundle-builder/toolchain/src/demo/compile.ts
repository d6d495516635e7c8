import path from 'node:path';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import type { Demo, DemosInput } from '../protocol.ts';
import { packageOf } from '../resolver.ts';
import { relativeTo } from '../script/idioms/matching.ts';
import { bundleOrExplain } from './bundle.ts';
import { templateCompiler, withPublicFiles } from './extras.ts';
import { addHostFiles, hostFile, standInFor } from './host-files.ts';
import { NOTHING } from './redirect.ts';
import { Setup } from './setup/compile.ts';
import { liveFile, sharedScript } from './shared-script.ts';
import { mended } from './snippet.ts';

const AT_ONCE = 8;
const IMPORT = /^\s*import (?!type )[^'"]*['"]([^'"]+)/gm;

interface CompiledDemo {
  script: string;
  /** The modules and packages that it takes from the runtime. */
  shared: string[];
}

/**
 * Compiles each demo on its own, so that one that is broken spoils no other and one that is unchanged costs nothing.
 * Vue, the library and the docs' set-up are in one shared script. Gives the files by name.
 */
export async function compileDemos(given: DemosInput, job: Job): Promise<Record<string, string> | undefined> {
  job.files.add(NOTHING, 'export {};');
  addHostFiles(job);
  const setup = new Setup(given, job);
  const { input } = setup;
  // Java installs them and asks again. Whatever was compiled before that would be compiled twice.
  if (lacksPackages(input, job)) return {};
  const setting = hashOf({ ...input, demos: undefined }, job.files.disk.shape);
  const files: Record<string, string> = {};
  const { code, css, shared: sharedWithSetup } = await setup.compile(setting);
  const shared = new Set(sharedWithSetup);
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
  return runtime && { ...files, ...liveFile(job), 'runtime.js': runtime.code + code, 'runtime.css': runtime.css + css };
}

/** A quick look at the demos' own imports. Compiling finds any others. */
function lacksPackages({ demos, ownModules }: DemosInput, job: Job): boolean {
  for (const demo of demos) {
    for (const [, specifier = ''] of (demo.source ?? job.files.text(demo.file)).matchAll(IMPORT)) {
      const name =
        standInFor(specifier) || job.resolver.aliased(specifier).length > 0 ? undefined : packageOf(specifier);
      if (name !== undefined && !Object.hasOwn(ownModules, name)) job.resolver.isInstalled(name);
    }
  }
  return job.resolver.missingPackages.size > 0;
}

function definition(demo: Demo, css: string, code: string): string {
  const name = path.parse(demo.file).name;
  const title = demo.source !== null || demo.story || /^(index|demo)$/.test(name) ? '' : name.replace(/[-_]/g, ' ');
  return `nuthatchDemos.define(${JSON.stringify([demo.id, title, css]).slice(1, -1)},function(module,exports,require){${code}\n});\n`;
}

/** A demo that does not compile becomes a warning, and a script that shows the error in its frame. */
async function compileOrExplain(demo: Demo, input: DemosInput, setting: string, job: Job): Promise<CompiledDemo> {
  const entry = await entryOf(demo, input, job);
  const result = await bundleOrExplain(entry, input, setting, job);
  if (!('severity' in result)) return { script: definition(demo, result.css, result.code), shared: result.shared };
  const file = result.file === entry ? demo.file : (result.file ?? demo.file);
  job.report({
    ...result,
    severity: 'warning',
    code: 'broken-demo',
    message: `The demo does not compile: ${result.message}`,
    file,
  });
  const message = `${file}:${result.line ?? demo.line}: ${result.message}`;
  return { script: definition(demo, '', `throw new Error(${JSON.stringify(message)});`), shared: [] };
}

/** The module whose default export is the demo. One that is added lies beside the demo's file, for its relative imports. */
async function entryOf(demo: Demo, input: DemosInput, job: Job): Promise<string> {
  const entry = `${demo.file}.${demo.id}.${demo.story ? 'js' : job.framework.demos.extension}`;
  if (demo.story) {
    const from = (file: string): string => JSON.stringify(relativeTo(path.dirname(entry), file));
    job.files.add(
      entry,
      `import meta, { ${JSON.stringify(demo.story)} as story } from ${from(demo.file)};
      import { storyComponent } from ${from(hostFile(job.framework.storyRenderer))};
      ${templateCompiler(entry, job)}
      export default storyComponent(meta, story);`,
    );
    return entry;
  }
  const written = demo.source === null ? job.files.text(demo.file) : await componentOf(demo, demo.source, input, job);
  const text = withPublicFiles(written, entry, input, job);
  if (demo.source === null && text === written) return demo.file;
  // Padded, so that its lines are the page's.
  job.files.add(entry, '\n'.repeat(demo.line - 1) + text);
  return entry;
}

async function componentOf(demo: Demo, code: string, { snippets }: DemosInput, job: Job): Promise<string> {
  const source = job.framework.demos.asFile(code, job);
  if (job.framework.demos.extension !== 'vue') return source;
  const { text, slips } = await memoised(job, ['snippet', source, snippets], () => {
    const found: string[] = [];
    return { text: snippets ? mended(source, (slip) => found.push(slip)) : source, slips: found };
  });
  for (const slip of slips) {
    job.report({
      severity: 'warning',
      code: 'mended-demo',
      message: `The demo has a slip: ${slip}`,
      hint: 'It is mended for the page, but not for a reader who copies the code.',
      file: demo.file,
      line: demo.line,
    });
  }
  return text;
}
