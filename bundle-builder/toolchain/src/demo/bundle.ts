import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import { Problem } from '../problem.ts';
import type { DemosInput, Diagnostic } from '../protocol.ts';
import { packageOf } from '../resolver.ts';
import { Bundler } from '../script/bundler.ts';
import { Sheets } from '../style/sheets.ts';
import { EditableLoader } from './editable.ts';
import { extrasFor } from './extras.ts';
import { redirect } from './redirect.ts';
import { isOfLibrary } from './shared-script.ts';
import { demoCss } from './styles.ts';

export interface Bundled {
  /** The body of a CommonJS module. */
  code: string;
  css: string;
  /** The modules and packages that it takes from the shared script. */
  shared: string[];
}

/**
 * Bundles a demo or a part of the set-up, without Vue and the library. Gives the first error if that fails.
 * `setting` is a hash of all that the result depends on, besides the files that are read.
 */
export async function bundleOrExplain(
  entry: string,
  input: DemosInput,
  setting: string,
  job: Job,
): Promise<Bundled | Diagnostic> {
  const part = job.part();
  const bundled = await part.attempt(() =>
    memoised(job, ['demo', entry, setting], async (inputs) => {
      const result = await bundle(entry, input, part);
      part.files.touched.forEach((file) => inputs.add(file));
      return result;
    }),
  );
  return bundled ?? firstError(part);
}

/** Of a job whose attempt has failed. */
export function firstError(job: Job): Diagnostic {
  return job.diagnostics.find(({ severity }) => severity === 'error') as Diagnostic;
}

async function bundle(entry: string, input: DemosInput, job: Job): Promise<Bundled> {
  const sheets = new Sheets(job);
  const loader = new EditableLoader(job, sheets, entry, input, extrasFor(entry, input, job));
  const imports = new Map<string, string[]>();
  const shared = new Set<string>();
  const [[chunk] = []] = await new Bundler(job, loader).bundle(
    {
      input: [entry],
      externals: [],
      forPage: true,
      redirect: (specifier, importer) => redirect(input, job, specifier, importer),
      share: (specifier, file) => {
        const isPackage = file.startsWith('node_modules/') && input.sharedPackages.includes(packageOf(specifier) ?? '');
        const id = isPackage ? specifier : isOfLibrary(input, file) ? file : undefined;
        if (id !== undefined) shared.add(id);
        return id;
      },
      onModule: (id, ids) => imports.set(id, ids),
    },
    { format: 'cjs', exports: 'named', codeSplitting: false, minify: true },
  );
  const css = chunk && (await demoCss(entry, imports, loader, sheets, input.sharedSheets));
  if (!chunk || css === undefined || job.failed) throw new Problem('broken-demo', 'It gave no code', '');
  return { code: chunk.code + (await loader.stylesCode(css)), css, shared: [...shared] };
}
