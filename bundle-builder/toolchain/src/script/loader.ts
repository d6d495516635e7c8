import path from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { dataUrl, isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { memoised } from '../memo.ts';
import { excessNesting, parseIfLong, tooDeep } from '../nesting.ts';
import { Problem } from '../problem.ts';
import { workingOn } from '../progress.ts';
import type { Diagnostic, Place } from '../protocol.ts';
import { isDependency } from '../resolver.ts';
import { isSheet, Sheets } from '../style/sheets.ts';
import { parseScript } from '../syntax.ts';
import { Bundler } from './bundler.ts';
import { scriptText } from './function-components.ts';
import { expandIdioms } from './idioms/expand.ts';
import { compileJsx, hasJsx, type Transformed } from './jsx.ts';
import { type Form, splitId } from './query.ts';
import { compileSfc } from './sfc.ts';
import { svgComponent, textUrl, workerModule } from './wrappers.ts';

export interface Loaded extends Transformed {
  moduleType: 'js' | 'ts' | 'json';
  /** The sheets that the module itself stands for. */
  sheets: string[];
  warnings?: Diagnostic[] | undefined;
}

/** Turns each file of a library into a module that the bundler understands, once for all formats. */
export class Loader {
  private readonly job: Job;
  private readonly sheets: Sheets;
  private readonly pending = new Map<string, Promise<Loaded>>();
  private readonly done = new Map<string, Loaded>();
  /** The workers whose scripts this one is loading, outermost first. */
  private readonly inside: string[];

  constructor(job: Job, sheets: Sheets, inside: string[] = []) {
    this.inside = inside;
    this.job = job;
    this.sheets = sheets;
  }

  /** `id` is a file, or a file and a `Form`. */
  load(id: string): Promise<Loaded> {
    return remembered(this.pending, id, async () => {
      const loaded = await this.compile(id);
      this.done.set(id, loaded);
      return loaded;
    });
  }

  /** Undefined until `load` has finished with it. */
  loaded(id: string): Loaded | undefined {
    return this.done.get(id);
  }

  sheetsOf(id: string): string[] {
    return this.done.get(id)?.sheets ?? [];
  }

  /** The place in a file that a place in its compiled form came from. */
  originalPlace(file: string, line: number, column: number): Place {
    const map = this.done.get(file)?.map;
    const place = map ? originalPositionFor(new TraceMap(map), { line, column }) : { line, column };
    return { file, line: place.line ?? 1, column: (place.column ?? 0) + 1 };
  }

  private async compile(id: string): Promise<Loaded> {
    const [file, form] = splitId(id);
    if (form !== undefined || isAsset(file)) return this.inForm(file, form);
    if (isSheet(id)) {
      const { classes } = await this.sheets.compileFile(id);
      return { ...(classes ? exporting(classes) : script('export {};', 'js')), sheets: [id] };
    }
    // The one at the root has no version, so that a new version changes nothing for code that does not import it.
    const source = scriptText(this.job, id === 'package.json' ? '.nuthatch/manifest.json' : id);
    const language = path.extname(id).slice(1);
    if (language === 'vue') return this.component(id, source);
    if (language === 'json') return script(source, language);
    return isDependency(id)
      ? this.expanded(id, source, language)
      : this.finished(id, { code: await this.prepared(id, source), map: undefined }, language);
  }

  /** Code that is nested too deeply to parse safely is reported later. */
  private async prepared(file: string, code: string): Promise<string> {
    const { job } = this;
    return job.framework.prepareScript && !excessNesting(file, code)
      ? workingOn(file, () => job.framework.prepareScript?.(job, file, code) ?? code)
      : code;
  }

  private async inForm(file: string, form: Form | undefined): Promise<Loaded> {
    const { files, workspace } = this.job;
    switch (form) {
      case 'raw':
        return exporting(files.text(file));
      case 'inline':
        return exporting(await this.sheets.standalone(file));
      case 'url':
        return exporting(await this.urlOf(file));
      case 'component':
        return this.component(file, svgComponent(file, files.text(file)));
      case 'required':
      case undefined: {
        const value = file.endsWith('.svg') && workspace.dialect.svgAsText ? files.text(file) : dataUrl(files, file);
        return form ? script(`module.exports = ${JSON.stringify(value)};`, 'js') : exporting(value);
      }
      default:
        return script(workerModule(form, await this.bundled(file, 'iife')), 'js');
    }
  }

  /** Nothing can be imported from a data URL by a relative path, so a sheet or a script first takes in its imports. */
  private async urlOf(file: string): Promise<string> {
    const { files } = this.job;
    if (isSheet(file)) return textUrl('text/css', await this.sheets.standalone(file));
    const needsBundling = /\.m?js$/.test(file)
      ? parseScript(files.text(file), 'js')?.body.some((node) => 'source' in node && node.source)
      : /\.m?tsx?$/.test(file);
    return needsBundling ? textUrl('text/javascript', await this.bundled(file, 'esm')) : dataUrl(files, file);
  }

  /** A script with all that it imports, packages too. */
  private async bundled(file: string, format: 'iife' | 'esm'): Promise<string> {
    if (this.inside.includes(file)) {
      const hint =
        'Its script is inlined, and cannot hold itself. Inside a worker, use new Worker(self.location.href).';
      throw new Problem('compile-error', 'The worker starts itself', hint, { file, line: 1 });
    }
    const loader = new Loader(this.job, new Sheets(this.job), [...this.inside, file]);
    const [[chunk] = []] = await new Bundler(this.job, loader).bundle(
      { input: [file], externals: [], forPage: true },
      { format, name: 'worker', codeSplitting: false, minify: true },
    );
    return chunk?.code ?? '';
  }

  private async component(file: string, source: string): Promise<Loaded> {
    const sfc = await memoised(this.job, ['sfc', file, this.job.files.hash(file)], (inputs) =>
      workingOn(file, () => compileSfc(this.job, file, source, inputs)),
    );
    if (excessNesting(file, sfc.code)) throw tooDeep({ file, line: 1 });
    const classes: Record<string, unknown> = {};
    for (const style of sfc.styles) {
      const sheet = await this.sheets.compile(style);
      if (style.module) classes[style.module] = { ...(classes[style.module] ?? {}), ...sheet.classes };
    }
    const code =
      sfc.code +
      (Object.keys(classes).length > 0 ? `\n${this.job.framework.cssModulesCode(JSON.stringify(classes))}` : '');
    const loaded = await this.finished(file, { code, map: sfc.map }, sfc.language);
    return { ...loaded, sheets: sfc.styles.map((style) => style.id), warnings: sfc.warnings };
  }

  private async finished(file: string, source: Transformed, language: string): Promise<Loaded> {
    const { job } = this;
    const { code, map } = hasJsx(job, source.code, language)
      ? await memoised(job, ['jsx', file, source], (inputs) =>
          workingOn(file, () => compileJsx(job, file, source, language, inputs)),
        )
      : source;
    await workingOn(file, () => parseIfLong(code, syntaxOf(language)));
    return { ...this.expanded(file, code, language), map };
  }

  private expanded(file: string, code: string, language: string): Loaded {
    return script(expandIdioms(this.job, file, code, syntaxOf(language)), language);
  }
}

function syntaxOf(language: string): 'js' | 'ts' {
  return /^[cm]?tsx?$/.test(language) ? 'ts' : 'js';
}

function script(code: string, language: string): Loaded {
  const moduleType = language === 'json' ? 'json' : syntaxOf(language);
  return { code, map: undefined, moduleType, sheets: [] };
}

function exporting(value: unknown): Loaded {
  return script(`export default ${JSON.stringify(value)};`, 'js');
}
