import { transformSync } from 'rolldown/utils';
import type { Job } from '../job.ts';
import { remembered } from '../maps.ts';
import type { DemosInput } from '../protocol.ts';
import { packageOf } from '../resolver.ts';
import type { Loaded } from '../script/loader.ts';
import { scopeIdOf } from '../script/sfc.ts';
import type { Sheets } from '../style/sheets.ts';
import { dottedName, type Node, parseScript, plainValue, walk } from '../syntax.ts';
import { SheetClassesLoader } from './sheet-classes.ts';

type Import = Extract<Node, { type: 'ImportDeclaration' }>;

/**
 * Loads a demo so that its script also exports what the browser needs to compile an edited copy: `__imports`, a
 * function for each of its imports by specifier, and `__styles`, its scope id and where the rules of each style block
 * lie in its CSS.
 */
export class EditableLoader extends SheetClassesLoader {
  private readonly entry: string;
  /** More code for the end of the demo. */
  private readonly extras: string;
  private readonly scope: string;
  private readonly sharedPackages: string[];
  private readonly ownSheets: Sheets;
  private readonly extended = new Map<string, Promise<Loaded>>();

  constructor(job: Job, sheets: Sheets, entry: string, input: DemosInput, extras: string) {
    super(job, sheets);
    this.extras = extras;
    this.entry = entry;
    this.scope = scopeIdOf(job, entry);
    this.sharedPackages = input.sharedPackages;
    this.ownSheets = sheets;
  }

  override load(id: string): Promise<Loaded> {
    if (id !== this.entry || !/\.(vue|[jt]sx)$/.test(id)) return super.load(id);
    return remembered(this.extended, id, async () => {
      const loaded = await super.load(id);
      return { ...loaded, code: `${loaded.code}\n${this.importsCode(loaded)}\n${this.extras}` };
    });
  }

  /** Code to follow the bundled demo, whose whole CSS is `css`. */
  async stylesCode(css: string): Promise<string> {
    const blocks = this.sheetsOf(this.entry);
    if (blocks.length === 0) return '';
    const compiled = await this.ownSheets.all();
    const ranges = blocks.map((block) => {
      const rules = compiled.find(({ id }) => id === block)?.rules.join('\n') ?? '';
      const start = css.lastIndexOf(rules);
      return start < 0 ? [0, 0] : [start, start + rules.length];
    });
    return `\nexports.__styles=${JSON.stringify({ scope: this.scope, ranges })};`;
  }

  private importsCode({ code, moduleType }: Loaded): string {
    // Without its types, since an import that only they use need not exist.
    const program = parseScript(moduleType === 'ts' ? transformSync('demo.ts', code).code : code, 'js');
    if (!program) return '';
    const getters = new Map<string, string>();
    const declarations = new Map<string, Import[]>();
    walk(program, (node) => {
      if (node.type === 'ImportDeclaration') remembered(declarations, node.source.value, () => []).push(node);
      const isRequire = node.type === 'CallExpression' && dottedName(node.callee) === 'require';
      const specifier = plainValue(
        isRequire ? node.arguments[0] : node.type === 'ImportExpression' ? node.source : null,
      );
      if (typeof specifier !== 'string') return;
      const text = JSON.stringify(specifier);
      getters.set(specifier, isRequire ? `require(${text})` : `Object.assign(import(${text}), { __esModule: true })`);
    });
    const lines: string[] = [];
    for (const [specifier, found] of declarations) {
      const fields = found.flatMap(({ specifiers }) => specifiers.map(fieldOf));
      // Of any other package only the imported names are kept, since it may be a set of thousands of icons.
      if (
        fields.length > 0 &&
        (specifier.startsWith('.') || this.sharedPackages.includes(packageOf(specifier) ?? ''))
      ) {
        fields.unshift(`...__whole${lines.length}`);
        lines.push(`import * as __whole${lines.length} from ${JSON.stringify(specifier)};`);
      }
      getters.set(specifier, `({ ${['__esModule: true', ...fields].join(', ')} })`);
    }
    const table = [...getters].map(([specifier, getter]) => `${JSON.stringify(specifier)}: () => ${getter}`);
    return [...lines, `export const __imports = { ${table.join(', ')} };`].join('\n');
  }
}

function fieldOf(binding: Import['specifiers'][number]): string {
  if (binding.type === 'ImportNamespaceSpecifier') return `...${binding.local.name}`;
  const name =
    binding.type === 'ImportDefaultSpecifier'
      ? 'default'
      : (dottedName(binding.imported) ?? plainValue(binding.imported));
  return `${JSON.stringify(name)}: ${binding.local.name}`;
}
