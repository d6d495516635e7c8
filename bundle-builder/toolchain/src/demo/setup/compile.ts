import path from 'node:path';
import { hashOf } from '../../files.ts';
import type { Job } from '../../job.ts';
import { memoised } from '../../memo.ts';
import { placeOfText } from '../../problem.ts';
import type { DemosInput, Diagnostic, Place } from '../../protocol.ts';
import { packageOf } from '../../resolver.ts';
import { relativeTo } from '../../script/idioms/matching.ts';
import { type Bundled, bundleOrExplain, firstError } from '../bundle.ts';
import { HAS_TEMPLATE, templateCompiler, withPublicFiles } from '../extras.ts';
import { hostFile, standInFor } from '../host-files.ts';
import { redirect } from '../redirect.ts';
import { speaksToTailwind, tailwindForDemos } from './tailwind.ts';
import { partsOf } from './theme.ts';

interface Sheet {
  specifier: string;
  importer: string;
  place: Place;
  isReset?: boolean;
}

/** Java's `DemoSetup.AS_RESET`. */
const AS_RESET = /\?reset$/;

/** The docs' set-up modules and sheets. Each is compiled on its own, and one that fails is left out with a warning. */
export class Setup {
  private readonly job: Job;
  private readonly scripts: { entry: string; file: string; kind: string }[] = [];
  private readonly sheets: Sheet[] = [];
  /** The input for demos. It shares the packages that the set-up imports, since a plugin must exist only once. */
  readonly input: DemosInput;

  constructor(input: DemosInput, job: Job) {
    this.job = job;
    const packages = new Set([...input.sharedPackages, ...job.framework.demos.packages]);
    const named = (specifier: string): Sheet => ({
      specifier: job.files.exists(specifier) ? `./${specifier}` : specifier,
      importer: 'package.json',
      place: { file: 'nuthatch.json', line: 1 },
    });
    if (job.files.namesIn(path.join(input.setup.folder, '.vitepress')).length > 0)
      this.sheets.push(named(hostFile('vitepress.css')));
    for (const { file, kind } of input.setup.scripts) {
      const text = job.files.text(file);
      const { code, sheets, imports } = partsOf(file, text, kind === 'theme');
      const entry = `${file}.setup${path.extname(file)}`;
      job.files.add(entry, HAS_TEMPLATE.test(code) ? `${code}\n${templateCompiler(entry, job)}` : code);
      this.scripts.push({ entry, file, kind });
      this.sheets.push(
        ...sheets.map((specifier) => ({ specifier, importer: file, place: placeOfText(file, text, specifier) })),
      );
      imports.flatMap((one) => (standInFor(one) ? [] : (packageOf(one) ?? []))).forEach((name) => packages.add(name));
    }
    this.sheets.push(
      ...input.setup.styles.map((name) => ({ ...named(name.replace(AS_RESET, '')), isReset: AS_RESET.test(name) })),
    );
    this.input = { ...input, sharedPackages: [...packages] };
  }

  async compile(setting: string): Promise<Bundled> {
    const parts: Bundled[] = [];
    for (const { entry, file, kind } of this.scripts) {
      const result = await bundleOrExplain(entry, this.input, setting, this.job);
      if ('severity' in result) this.warn({ ...result, file: result.file === entry ? file : result.file }, file);
      else
        parts.push({
          ...result,
          code: `nuthatchDemos.defineSetup("${kind}",function(module,exports,require){${result.code}\n});\n`,
        });
    }
    for (const sheet of this.sheets) {
      const result = await this.compileSheet(sheet, setting);
      if (!('severity' in result))
        parts.push({ ...result, code: '', css: sheet.isReset ? `@layer nuthatch-reset{${result.css}}` : result.css });
      else
        this.warn(result.file?.includes('.sheet-') === false ? result : { ...result, ...sheet.place }, sheet.specifier);
    }
    return {
      code: parts.map(({ code }) => code).join(''),
      css: parts
        .map(({ css }) => css)
        .filter(Boolean)
        .join('\n'),
      shared: parts.flatMap(({ shared }) => shared),
    };
  }

  private async compileSheet({ specifier, importer }: Sheet, setting: string): Promise<Bundled | Diagnostic> {
    const { job, input } = this;
    const entry = `${importer}.sheet-${hashOf(specifier).slice(0, 8)}.js`;
    const part = job.part();
    const compiled = await part.attempt(async () => {
      const file = part.resolver.findOwn(redirect(input, part, specifier, importer).replace(/^\/.*/, ''), importer);
      if (!file?.endsWith('css') || !speaksToTailwind(part.files.text(file))) return specifier;
      const { css, warnings } = await memoised(job, ['tailwind', file, setting], async (inputs) => {
        const css = await tailwindForDemos(file, input.setup, part);
        part.files.touched.forEach((one) => inputs.add(one));
        return { css, warnings: part.diagnostics };
      });
      warnings.forEach((warning) => job.report(warning));
      job.files.add(`${file}.compiled.css`, withPublicFiles(css, file, input, job));
      return relativeTo(path.dirname(entry), `${file}.compiled.css`);
    });
    if (compiled === undefined) return firstError(part);
    job.files.add(entry, `import ${JSON.stringify(compiled)};`);
    return bundleOrExplain(entry, input, setting, job);
  }

  private warn(cause: Diagnostic, what: string): void {
    this.job.report({
      ...cause,
      severity: 'warning',
      code: 'broken-setup',
      message: `Demos go without ${what}, which does not compile: ${cause.message}`,
    });
  }
}
