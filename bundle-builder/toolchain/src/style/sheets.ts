import path from 'node:path';
import { compileStyleAsync } from '@vue/compiler-sfc';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { memoised } from '../memo.ts';
import { Problem } from '../problem.ts';
import { workingOn } from '../progress.ts';
import type { Diagnostic, Sheet } from '../protocol.ts';
import { flattenNestedDeep } from './deep.ts';
import { finishStyles, textOf } from './finish.ts';
import { importsOf, inlineImport } from './imports.ts';
import { compileLess } from './less.ts';
import { Locator } from './locate.ts';
import { cssProblem, parseCss } from './parse.ts';
import { type LocalImport, References } from './references.ts';
import { compileSass } from './sass.ts';
import { compileTailwind, usesTailwind } from './tailwind.ts';

export interface SheetSource {
  id: string;
  file: string;
  language: string;
  content: string;
  /** Set for a block of a single-file component. */
  vue?: { id: string; scoped: boolean };
  cssModule: boolean;
}

export interface Preprocessed {
  css: string;
  loaded: string[];
}

interface CompiledSheet {
  sheet: Sheet;
  /** The generated names of a CSS module's classes. */
  classes: Record<string, string> | undefined;
  warnings: Diagnostic[];
}

export function isSheet(file: string): boolean {
  return /\.(css|s[ac]ss|less|styl|pcss)$/.test(file);
}

/** Compiles each sheet of a job once, to plain CSS. Their order and grouping are decided in Java. */
export class Sheets {
  private readonly job: Job;
  private readonly compiled = new Map<string, Promise<CompiledSheet>>();

  constructor(job: Job) {
    this.job = job;
  }

  compile(source: SheetSource): Promise<CompiledSheet> {
    return remembered(this.compiled, source.id, () =>
      memoised(
        this.job,
        ['sheet', source, this.job.workspace.bundling.tools.includes('TAILWIND_4') && this.job.files.disk.shape],
        (inputs) => compileSheet(this.job, source, new Locator(this.job, inputs)),
      ),
    );
  }

  compileFile(file: string): Promise<CompiledSheet> {
    return this.compile(sourceOf(this.job, file));
  }

  /** A sheet's finished CSS with all that it imports, for a script that wants the text. It is not published itself. */
  async standalone(file: string): Promise<string> {
    const source = sourceOf(this.job, file);
    const { sheet, warnings } = await memoised(this.job, ['standalone', source], (inputs) =>
      compileSheet(this.job, source, new Locator(this.job, inputs), [file]),
    );
    warnings.forEach((warning) => this.job.report(warning));
    return Object.values(await finishStyles({ [file]: sheet.rules.join('\n') }, this.job))
      .map(textOf)
      .join('');
  }

  /** Compiles sheets named as from the library's root, and gives the file that each name means. */
  async compileNamed(names: string[]): Promise<Record<string, string>> {
    const resolved: Record<string, string> = {};
    const compileOne = async (name: string): Promise<void> => {
      const file = new Locator(this.job, new Set()).find(name, 'package.json');
      if (file === undefined) throw this.job.resolver.notFound(name).at({ file: 'nuthatch.json', line: 1 });
      resolved[name] = file;
      await this.compileFile(file);
    };
    await Promise.all(names.map((name) => this.job.attempt(() => compileOne(name))));
    return resolved;
  }

  /** Every sheet compiled so far, and those that they import. */
  async all(): Promise<Sheet[]> {
    const sheets: Sheet[] = [];
    // The map grows while it is walked.
    for (const pending of this.compiled.values()) {
      const result = await this.job.attempt(() => pending);
      if (!result) continue;
      sheets.push(result.sheet);
      result.warnings.forEach((warning) => this.job.report(warning));
      for (const file of result.sheet.imports) await this.job.attempt(() => this.compileFile(file));
    }
    return sheets.sort((a, b) => (a.id < b.id ? -1 : 1));
  }
}

function sourceOf(job: Job, file: string): SheetSource {
  const language = path.extname(file).slice(1);
  return { id: file, file, language, content: job.files.text(file), cssModule: /\.module\.\w+$/.test(file) };
}

/** On the sheet's first line, where the syntax allows that, so that the lines keep their numbers. */
function withAdditionalData(job: Job, source: SheetSource): SheetSource {
  const data = job.workspace.bundling.additionalData[source.language];
  if (data === undefined) return source;
  const isOneLine = source.language !== 'sass' && !data.includes('//');
  return { ...source, content: (isOneLine ? data.replaceAll('\n', ' ') : `${data}\n`) + source.content };
}

let lessTurn: Promise<unknown> = Promise.resolve();

function preprocess(job: Job, source: SheetSource, locator: Locator): Preprocessed | Promise<Preprocessed> {
  if (/^s[ac]ss$/.test(source.language)) return workingOn(source.file, () => compileSass(job, source, locator));
  if (source.language === 'less') {
    // Less runs on this thread. One sheet at a time is as fast, and tells which sheet it is that never ends.
    const result = lessTurn.then(() => workingOn(source.file, () => compileLess(job, source, locator)));
    lessTurn = result.catch(() => undefined);
    return result;
  }
  if (/^(p|post)?css$/.test(source.language)) return { css: source.content, loaded: [] };
  const message = `A sheet in ${source.language} is not compiled`;
  throw new Problem('unsupported-language', message, 'Use CSS, Sass or Less.', { file: source.file, line: 1 });
}

/** `chain` is given if every import is to be copied in. It has this sheet's file and those that import it. */
async function compileSheet(job: Job, source: SheetSource, locator: Locator, chain?: string[]): Promise<CompiledSheet> {
  const { css, loaded } = await preprocess(job, withAdditionalData(job, source), locator);
  let root = parseCss(source.file, css);
  if (usesTailwind(job, root)) {
    const compiled = await workingOn(source.file, () => compileTailwind(job, source.file, css, locator));
    loaded.push(...compiled.loaded);
    root = parseCss(source.file, compiled.css);
  }
  const own = [...new Set([source.file, ...loaded])];
  const references = new References(job, locator, own);
  references.inlineAssets(root);
  let classes: Record<string, string> | undefined;
  if (source.vue || source.cssModule) {
    if (source.vue?.scoped) await flattenNestedDeep(source.file, root);
    const { id = '', scoped = false } = source.vue ?? {};
    const own = job.framework.scopeStyle?.(source.file, root.toString(), id, scoped);
    const result = await (own === undefined
      ? scope(source, root.toString())
      : scope({ ...source, vue: { id, scoped: false } }, own));
    root = parseCss(source.file, result.code);
    classes = result.modules;
  }

  const imports: string[] = [];
  const copies: CompiledSheet[] = [];
  for (const one of references.localImports(root)) {
    if (!chain && copies.length === 0 && canComeFirst(one)) imports.push(one.file);
    else if (!chain?.includes(one.file)) copies.push(await copyIn(job, one, locator, chain ?? [source.file]));
    one.rule.remove();
  }
  const rules = root.nodes.map((node) => node.toString() + (node.type === 'atrule' && !node.nodes ? ';' : ''));
  const sources = [...own, ...references.assets, ...copies.flatMap(({ sheet }) => sheet.sources)];
  const warnings = [...references.warnings, ...copies.flatMap((copy) => copy.warnings)];
  return { sheet: { id: source.id, rules, imports, sources }, classes, warnings };
}

/** Whether the imported sheet means the same as a file of its own that is loaded before this one. */
function canComeFirst({ rule, conditions }: LocalImport): boolean {
  const before = rule.parent?.type === 'root' ? rule.parent.nodes.slice(0, rule.parent.index(rule)) : undefined;
  return (
    conditions.length === 0 &&
    before?.some((node) => node.type === 'atrule' && /^(layer|import)$/i.test(node.name)) === false
  );
}

async function copyIn(job: Job, one: LocalImport, locator: Locator, chain: string[]): Promise<CompiledSheet> {
  const source = sourceOf(job, one.file);
  const copy = await compileSheet(job, source, locator, [...chain, one.file]);
  const root = parseCss(source.file, copy.sheet.rules.join('\n'));
  const [remote] = importsOf(root);
  if (remote && one.conditions.length > 0) {
    const message = `'${one.reference}' is imported with a condition or a layer, and itself imports '${remote.reference}'`;
    throw new Problem('style-error', message, 'Import the remote sheet from here, with the same condition.', one.place);
  }
  inlineImport(one, root);
  return copy;
}

/** Applies `scoped`, `v-bind()` and CSS modules. */
async function scope(source: SheetSource, css: string): ReturnType<typeof compileStyleAsync> {
  class NoOtherFiles {
    finalSource = '';
    fetch = (file: string): Promise<never> => Promise.reject(new Error(`Classes cannot be composed from ${file}`));
  }
  const modulesOptions = {
    generateScopedName: (name: string): string => `${name}_${hashOf(source.id, css).slice(0, 6)}`,
    Loader: NoOtherFiles,
  };
  const result = await compileStyleAsync({
    source: css,
    filename: source.file,
    id: `data-v-${source.vue?.id ?? ''}`,
    scoped: source.vue?.scoped ?? false,
    isProd: true,
    modules: source.cssModule,
    modulesOptions,
    postcssOptions: { map: false },
  });
  if (result.errors[0]) throw cssProblem(source.file, result.errors[0]);
  return result;
}
