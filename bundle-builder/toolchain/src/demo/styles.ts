import type { Loader } from '../script/loader.ts';
import type { Sheets } from '../style/sheets.ts';

/** A demo's own CSS, in the order of its imports, without the sheets that the library has already. */
export async function demoCss(
  entry: string,
  imports: Map<string, string[]>,
  loader: Loader,
  sheets: Sheets,
  librarySheets: string[],
): Promise<string> {
  const compiled = new Map((await sheets.all()).map((sheet) => [sheet.id, sheet]));
  const seenModules = new Set<string>();
  const seenSheets = new Set(librarySheets);
  const rules: string[] = [];
  const addSheet = (id: string): void => {
    if (seenSheets.has(id)) return;
    seenSheets.add(id);
    compiled.get(id)?.imports.forEach(addSheet);
    rules.push(...(compiled.get(id)?.rules ?? []));
  };
  const addModule = (id: string): void => {
    if (seenModules.has(id)) return;
    seenModules.add(id);
    imports.get(id)?.forEach(addModule);
    loader.sheetsOf(id).forEach(addSheet);
  };
  addModule(entry);
  return rules.join('\n');
}
