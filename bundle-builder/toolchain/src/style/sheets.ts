import path from 'node:path';
import { compileStyleAsync } from '@vue/compiler-sfc';
import postcss, { type Root } from 'postcss';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { memoised } from '../memo.ts';
import { messageOf, Problem, SYNTAX_HINT } from '../problem.ts';
import type { Diagnostic, Sheet } from '../protocol.ts';
import { vue2Compiler } from '../script/sfc2.ts';
import { compileLess } from './less.ts';
import { Locator } from './locate.ts';
import { References } from './references.ts';
import { compileSass } from './sass.ts';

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
      memoised(this.job, ['sheet', source], (inputs) => compileSheet(this.job, source, new Locator(this.job, inputs))),
    );
  }

  compileFile(file: string): Promise<CompiledSheet> {
    const language = path.extname(file).slice(1);
    return this.compile({
      id: file,
      file,
      language,
      content: this.job.files.text(file),
      cssModule: /\.module\.\w+$/.test(file),
    });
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

function preprocess(job: Job, source: SheetSource, locator: Locator): Preprocessed | Promise<Preprocessed> {
  if (/^s[ac]ss$/.test(source.language)) return compileSass(job, source, locator);
  if (source.language === 'less') return compileLess(job, source, locator);
  if (/^(p|post)?css$/.test(source.language)) return { css: source.content, loaded: [] };
  const message = `A sheet in ${source.language} is not compiled`;
  throw new Problem('unsupported-language', message, 'Use CSS, Sass or Less.', { file: source.file, line: 1 });
}

async function compileSheet(job: Job, source: SheetSource, locator: Locator): Promise<CompiledSheet> {
  const { css, loaded } = await preprocess(job, source, locator);
  const sources = [...new Set([source.file, ...loaded])];
  const references = new References(job, locator, sources);
  let root = parseCss(source, css);
  references.resolve(root);
  let classes: Record<string, string> | undefined;
  if (source.vue || source.cssModule) {
    const result = job.workspace.dialect.vue2
      ? await scopeForVue2(source, root.toString())
      : await scope(source, root.toString());
    root = parseCss(source, result.code);
    classes = result.modules;
  }
  const rules = root.nodes.map((node) => node.toString() + (node.type === 'atrule' && !node.nodes ? ';' : ''));
  const sheet = { id: source.id, rules, imports: references.imports, sources: [...sources, ...references.assets] };
  return { sheet, classes, warnings: references.warnings };
}

// With `map: false`, PostCSS does not open the file that a sourceMappingURL comment names.
function parseCss(source: SheetSource, css: string): Root {
  try {
    return postcss.parse(css, { map: false });
  } catch (error) {
    throw cssProblem(source, error);
  }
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
  if (result.errors[0]) throw cssProblem(source, result.errors[0]);
  return result;
}

/** Vue 2 names bound variables in its own way, and leaves CSS modules to others. */
function scopeForVue2(source: SheetSource, css: string): ReturnType<typeof compileStyleAsync> {
  const { id = '', scoped = false } = source.vue ?? {};
  const options = {
    source: css,
    filename: source.file,
    id: `data-v-${id}`,
    scoped,
    isProd: true,
    postcssOptions: { map: false },
  };
  const { code, errors } = vue2Compiler().compileStyle(options);
  if (errors[0]) throw cssProblem(source, errors[0]);
  return scope({ ...source, vue: { id, scoped: false } }, code);
}

function cssProblem(source: SheetSource, error: unknown): Problem {
  const { reason, line, column } = error as { reason?: string; line?: number; column?: number };
  return new Problem('style-error', reason ?? messageOf(error), SYNTAX_HINT, {
    file: source.file,
    line: line ?? 1,
    column,
  });
}
