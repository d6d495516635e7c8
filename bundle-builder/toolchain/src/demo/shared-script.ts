import fs from 'node:fs';
import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import type { DemosInput } from '../protocol.ts';
import { type BundlePlan, Bundler } from '../script/bundler.ts';
import { Loader } from '../script/loader.ts';
import { Sheets } from '../style/sheets.ts';
import { demoCss } from './styles.ts';

export const PARTS_OF_VUE = /^@vue\/(runtime-core|runtime-dom|reactivity)$/;
const ENTRY = '.nuthatch/demos.js';
const FRAMEWORK = '.nuthatch/framework.js';

interface Script {
  code: string;
  /** What its modules import. Empty unless that was asked for. */
  css: string;
}

/** Whether a module is one that every demo takes from the shared script. */
export function isOfLibrary({ sharedModules, givenFolder }: DemosInput, file: string): boolean {
  return sharedModules.includes(file) || (givenFolder !== null && file.startsWith(`${givenFolder}/`));
}

/** Tells the site that the shared script has `nuthatchModules`, which the playground and the editor need. */
export function liveFile(job: Job): Record<string, string> {
  return { 'live.json': JSON.stringify({ framework: job.workspace.dialect.framework }) };
}

/**
 * The script that every demo's frame loads: the framework, the library, and the modules in `shared`. A given package's CSS comes
 * with it, while that of a compiled one is known already.
 */
export async function sharedScript(input: DemosInput, shared: string[], job: Job): Promise<Script | undefined> {
  const given = input.givenFolder !== null;
  const from = (id: string): string => (isOfLibrary(input, id) ? `../${id}` : id);
  const { setsLocale, snippets, blockClass, sectionClass } = input;
  const libraryNames = Object.keys(input.ownModules).filter((name) => input.ownModules[name] === input.rootEntry);
  const { demos: kit, bundlesApart } = job.framework;
  const { files } = kit;
  for (const file of files) job.files.add(`.nuthatch/${file}`, fs.readFileSync(new URL(file, import.meta.url), 'utf8'));
  const [parts, helpers] = [Object.entries(kit.modules(job)), Object.entries(kit.helpers)];
  const names = (entries: string[][]): string => entries.map(([name]) => `${name}, `).join('');
  job.files.add(
    ENTRY,
    `${parts.map(([name, specifier]) => `import * as ${name} from '${specifier}';`).join('\n')}
    import * as library from ${JSON.stringify(from(input.rootEntry))};
    import { provide } from './${files[0]}';
    ${helpers.map(([name, file]) => `import { ${name} } from './${file}';`).join('\n')}
    ${namespaces(shared, from)}
    window.nuthatchModules = { ${names(parts)}library, modules, ...${JSON.stringify({ framework: job.workspace.dialect.framework, libraryNames })} };
    provide({ ${names(parts)}library, modules, ${names(helpers)}...${JSON.stringify({ setsLocale, snippets, blockClass, sectionClass, given })} });`,
  );

  // The framework is a third of the work and seldom changes.
  const framework = new Set<string>();
  const share: BundlePlan['share'] = (specifier, file) => {
    const isPart = PARTS_OF_VUE.test(specifier);
    if (!bundlesApart || !(isPart || parts.some(([, name]) => name === specifier))) return undefined;
    const id = isPart ? `../${file}` : specifier;
    framework.add(id);
    return id;
  };
  const library = await bundled(job, ENTRY, { share, withCss: given });
  if (library === undefined) return undefined;
  const vue = await frameworkScript(job, [...framework].sort());
  if (vue === undefined) return undefined;
  const code = `(function(exports,require){${library.code}\n})({},function(){const exports={};${vue}\nreturn id=>({__esModule:true,...exports.modules[id]})}());\n`;
  return { code, css: library.css };
}

/** Code that imports modules whole, and has them by id in `modules`. */
function namespaces(ids: string[], from: (id: string) => string): string {
  return `${ids.map((id, i) => `import * as m${i} from ${JSON.stringify(from(id))};`).join('\n')}
    const modules = { ${ids.map((id, i) => `${JSON.stringify(id)}: m${i}`).join(', ')} };`;
}

async function frameworkScript(job: Job, specifiers: string[]): Promise<string | undefined> {
  const part = job.part();
  job.files.add(FRAMEWORK, `${namespaces(specifiers, (id) => id)}\nexport { modules };`);
  const { code, diagnostics } = await memoised(job, ['framework', specifiers, job.files.disk.shape], async (inputs) => {
    const script = await bundled(part, FRAMEWORK);
    part.files.touched.forEach((file) => inputs.add(file));
    return { code: script?.code, diagnostics: part.diagnostics };
  });
  diagnostics.forEach((diagnostic) => job.report(diagnostic));
  return code;
}

async function bundled(
  job: Job,
  file: string,
  { share, withCss }: { share?: BundlePlan['share']; withCss?: boolean } = {},
): Promise<Script | undefined> {
  const sheets = new Sheets(job);
  const loader = new Loader(job, sheets);
  const imports = new Map<string, string[]>();
  const onModule: BundlePlan['onModule'] = withCss ? (id, ids) => imports.set(id, ids) : undefined;
  const [[chunk] = []] = await new Bundler(job, loader).bundle(
    { input: [file], externals: [], forPage: true, share, onModule },
    { format: 'cjs', exports: 'named', codeSplitting: false, minify: { compress: false } },
  );
  return chunk && { code: chunk.code, css: withCss ? await demoCss(file, imports, loader, sheets, []) : '' };
}
