import path from 'node:path';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import { type Loaded, Loader } from '../script/loader.ts';
import { isSheet, type Sheets } from '../style/sheets.ts';

const AS_MODULE = '?classes';
const WITH_BINDING = /\bimport\s+[\w$]+\s+from\s*['"]([^'"]+)['"]/g;

/**
 * As in dumi, a sheet is a CSS module, whatever its name, if it is imported as in `import styles from './a.less'`.
 * Gives the id of such a module, and undefined for any other import.
 */
export function sheetAsModule(job: Job, written: string, specifier: string, importer: string): string | undefined {
  if (!isSheet(specifier) || /\.module\.\w+$/.test(specifier)) return undefined;
  const isBound = [...job.files.text(importer).matchAll(WITH_BINDING)].some(([, from]) => from === written);
  const file = isBound ? job.resolver.findOwn(specifier, importer) : undefined;
  return file && file + AS_MODULE;
}

/** Also loads the ids that `sheetAsModule` gives. */
export class SheetClassesLoader extends Loader {
  private readonly modules = new Map<string, Promise<Loaded>>();
  private readonly asModule: (id: string) => Promise<Loaded>;

  constructor(job: Job, sheets: Sheets) {
    super(job, sheets);
    this.asModule = async (id) => {
      const file = id.slice(0, -AS_MODULE.length);
      const source = { id, file, language: path.extname(file).slice(1), content: job.files.text(file) };
      const { classes = {} } = await sheets.compile({ ...source, cssModule: true });
      return { code: `export default ${JSON.stringify(classes)};`, map: undefined, moduleType: 'js', sheets: [id] };
    };
  }

  override load(id: string): Promise<Loaded> {
    return id.endsWith(AS_MODULE) ? remembered(this.modules, id, () => this.asModule(id)) : super.load(id);
  }

  override sheetsOf(id: string): string[] {
    return this.modules.has(id) ? [id] : super.sheetsOf(id);
  }
}
