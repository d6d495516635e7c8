import path from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { dataUrl, isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { memoised } from '../memo.ts';
import type { Place } from '../protocol.ts';
import { isDependency } from '../resolver.ts';
import { isSheet, Sheets } from '../style/sheets.ts';
import { compileJsx, hasJsx, type Transformed } from './jsx.ts';
import { expandComputedRequires } from './require-context.ts';
import { compileSfc, cssModulesCode } from './sfc.ts';

export interface Loaded extends Transformed {
  moduleType: 'js' | 'ts' | 'json';
  /** The sheets that the module itself stands for. */
  sheets: string[];
}

/** Turns each file of a library into a module that the bundler understands, once for all formats. */
export class Loader {
  private readonly job: Job;
  private readonly sheets: Sheets;
  private readonly pending = new Map<string, Promise<Loaded>>();
  private readonly done = new Map<string, Loaded>();

  constructor(job: Job, sheets: Sheets) {
    this.job = job;
    this.sheets = sheets;
  }

  /** `id` is a file, with `?raw` for its text, `?inline` for a sheet's CSS, or `?required` for an asset in `require`. */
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
    const { files } = this.job;
    const [file = '', query] = id.split(/\?(?=(?:raw|inline|required)$)/);
    if (query === 'inline') return exporting((await new Sheets(this.job).compileFile(file)).sheet.rules.join('\n'));
    if (query !== undefined || isAsset(file)) {
      const asText = query === 'raw' || (file.endsWith('.svg') && this.job.workspace.dialect.svgAsText);
      const value = asText ? files.text(file) : dataUrl(files, file);
      return query === 'required' ? script(`module.exports = ${JSON.stringify(value)};`, 'js') : exporting(value);
    }
    if (isSheet(id)) {
      const { classes } = await this.sheets.compileFile(id);
      return { ...(classes ? exporting(classes) : script('export {};', 'js')), sheets: [id] };
    }
    // The one at the root has no version, so that a new version changes nothing for code that does not import it.
    const source = files.text(id === 'package.json' ? '.nuthatch/manifest.json' : id);
    const language = path.extname(id).slice(1);
    if (language === 'vue') return this.component(id, source);
    return isDependency(id) || language === 'json'
      ? script(source, language)
      : this.finished(id, { code: source, map: undefined }, language);
  }

  private async component(file: string, source: string): Promise<Loaded> {
    const sfc = await memoised(this.job, ['sfc', file, this.job.files.hash(file)], (inputs) =>
      compileSfc(this.job, file, source, inputs),
    );
    const classes: Record<string, unknown> = {};
    for (const style of sfc.styles) {
      const sheet = await this.sheets.compile(style);
      if (style.module) classes[style.module] = { ...(classes[style.module] ?? {}), ...sheet.classes };
    }
    const code = sfc.code + (Object.keys(classes).length > 0 ? cssModulesCode(this.job, classes) : '');
    const loaded = await this.finished(file, { code, map: sfc.map }, sfc.language);
    return { ...loaded, sheets: sfc.styles.map((style) => style.id) };
  }

  private async finished(file: string, source: Transformed, language: string): Promise<Loaded> {
    const { job } = this;
    const { code, map } = hasJsx(job, source.code, language)
      ? await memoised(job, ['jsx', file, source], (inputs) => compileJsx(job, file, source, language, inputs))
      : source;
    return { ...script(expandComputedRequires(job, file, code), language), map };
  }
}

function script(code: string, language: string): Loaded {
  const moduleType = language === 'json' ? 'json' : /^[cm]?tsx?$/.test(language) ? 'ts' : 'js';
  return { code, map: undefined, moduleType, sheets: [] };
}

function exporting(value: unknown): Loaded {
  return script(`export default ${JSON.stringify(value)};`, 'js');
}
