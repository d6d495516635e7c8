import { createRequire } from 'node:module';
import { transformSync } from 'rolldown/utils';
import { Evaluator } from '../../api/scripts/evaluator.ts';
import { Modules, SourceModule } from '../../api/scripts/modules.ts';
import type { Value } from '../../api/scripts/value.ts';
import type { Job } from '../../job.ts';

const DEEPEST = 12;

/** Follows imports into other packages too, such as one of colours. */
class AllModules extends Modules {
  private readonly reading: Job;

  constructor(job: Job) {
    super(job, '');
    this.reading = job;
  }

  override find(specifier: string, importer: string): SourceModule | undefined {
    if (/^tailwindcss\/(defaultTheme|colors)(\.js)?$/.test(specifier)) return this.ownTheme(specifier);
    const file = specifier.startsWith('tailwindcss') ? undefined : this.reading.resolver.find(specifier, importer);
    return file === undefined ? undefined : this.get(file);
  }

  /** Those of Nuthatch's own Tailwind, as data. */
  private ownTheme(specifier: string): SourceModule {
    const theme = createRequire(import.meta.url)(specifier.replace(/\.js$/, '')) as object;
    const fields = Object.entries(theme).filter(([, value]) => typeof value !== 'function');
    const exports = fields.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`);
    return new SourceModule(
      this,
      specifier,
      `${exports.join('')}export default { ${fields.map(([name]) => name).join()} };`,
    );
  }
}

export interface TailwindConfig {
  options: Record<string, unknown>;
  /** The options that could not be read whole, such as `plugins`. */
  unread: string[];
}

/** Reads a configuration of Tailwind 3 from its syntax. It is not run. */
export function readTailwindConfig(file: string, job: Job): TailwindConfig {
  const { code } = transformSync(file, job.files.text(file));
  const module = new SourceModule(new AllModules(job), file, code.replace(/^module\.exports\s*=/m, 'export default '));
  const unread = new Set<string>();
  const plain = (value: Value, path: string[]): unknown => {
    const isWhole = value.kind === 'literal' || ('open' in value && !value.open && path.length < DEEPEST);
    if (!isWhole) unread.add(path.slice(0, path[0] === 'theme' ? 3 : 1).join('.') || 'all of it');
    if (value.kind === 'literal' || path.length >= DEEPEST)
      return isWhole && 'value' in value ? value.value : undefined;
    if (value.kind === 'array')
      return value.items.map((item) => plain(item, path)).filter((item) => item !== undefined);
    if (value.kind !== 'object') return undefined;
    const fields = [...value.fields].filter(
      ([name]) => name !== '__proto__' && (path.length > 0 || name !== 'content'),
    );
    return Object.fromEntries(
      fields
        .map(([name, field]) => [name, plain(field.value(), [...path, name])])
        .filter(([, one]) => one !== undefined),
    );
  };
  const options = (plain(new Evaluator().valueAt(module.exported('default')), []) ?? {}) as Record<string, unknown>;
  if (Array.isArray(options.presets) && options.presets.length === 0) delete options.presets;
  return { options: { ...options, plugins: [] }, unread: [...unread] };
}
