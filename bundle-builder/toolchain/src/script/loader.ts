import path from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { dataUrl, isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { memoised } from '../memo.ts';
import type { Place } from '../protocol.ts';
import { isSheet, type Sheets } from '../style/sheets.ts';
import { compileJsx, type Transformed } from './jsx.ts';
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

  /** `id` is a file, with `?raw` if its text is wanted. */
  load(id: string): Promise<Loaded> {
    return remembered(this.pending, id, async () => {
      const loaded = await this.compile(id);
      this.done.set(id, loaded);
      return loaded;
    });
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
    if (id.endsWith('?raw')) return exporting(files.text(id.slice(0, -'?raw'.length)));
    if (isAsset(id)) return exporting(dataUrl(files, id));
    if (isSheet(id)) {
      const { classes } = await this.sheets.compileFile(id);
      return { ...(classes ? exporting(classes) : script('export {};', 'js')), sheets: [id] };
    }
    const source = files.text(id);
    const language = path.extname(id).slice(1);
    if (language === 'vue') return this.component(id, source);
    if (language.endsWith('sx')) return this.withJsx(id, { code: source, map: undefined }, language);
    return script(source, language);
  }

  private async component(file: string, source: string): Promise<Loaded> {
    const sfc = await memoised(this.job, ['sfc', file, source], (inputs) => compileSfc(this.job, file, source, inputs));
    const classes: Record<string, unknown> = {};
    for (const style of sfc.styles) {
      const sheet = await this.sheets.compile(style);
      if (style.module) classes[style.module] = { ...(classes[style.module] ?? {}), ...sheet.classes };
    }
    const code = sfc.code + (Object.keys(classes).length > 0 ? cssModulesCode(classes) : '');
    const loaded = sfc.language.endsWith('sx')
      ? await this.withJsx(file, { code, map: sfc.map }, sfc.language)
      : { ...script(code, sfc.language), map: sfc.map };
    return { ...loaded, sheets: sfc.styles.map((style) => style.id) };
  }

  private async withJsx(file: string, { code, map }: Transformed, language: string): Promise<Loaded> {
    const compiled = await memoised(this.job, ['jsx', file, code, map], () => compileJsx(file, code, language, map));
    return { ...script(compiled.code, language), map: compiled.map };
  }
}

function script(code: string, language: string): Loaded {
  const moduleType = language === 'json' ? 'json' : /^[cm]?tsx?$/.test(language) ? 'ts' : 'js';
  return { code, map: undefined, moduleType, sheets: [] };
}

function exporting(value: unknown): Loaded {
  return script(`export default ${JSON.stringify(value)};`, 'js');
}
