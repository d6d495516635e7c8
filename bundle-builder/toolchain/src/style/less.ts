import path from 'node:path';
import type { Job } from '../job.ts';
import { Problem } from '../problem.ts';
import type { Locator } from './locate.ts';
import type { Preprocessed, SheetSource } from './sheets.ts';

const RUNS_CODE = 'Less plugins and inline JavaScript would run on the server. Use a mixin or a built-in function.';

export async function compileLess(job: Job, source: SheetSource, locator: Locator): Promise<Preprocessed> {
  const { default: less } = await import('less');
  const loaded = [source.file];
  let refusal: Problem | undefined;

  // It claims every path, so Less's own file and URL readers are never asked.
  class LibraryFiles extends less.FileManager {
    override supports = (): boolean => true;
    override supportsSync = (): boolean => true;

    override loadFileSync(name: string, folder: string, options: Less.LoadFileOptions): Less.FileLoadResult {
      try {
        if ('mime' in options && options.mime === 'application/javascript')
          throw new Problem('code-in-style', `The plugin '${name}' is not loaded`, RUNS_CODE);
        const spellings = (base: string): string[] => [...(/\.(less|css)$/.test(base) ? [] : [`${base}.less`]), base];
        const file = locator.find(name, path.join(folder, 'sheet'), spellings);
        if (file === undefined) throw job.resolver.notFound(/^[.~@]/.test(name) ? name : `./${name}`);
        loaded.push(file);
        const contents = options.rawBuffer ? job.files.bytes(file) : job.files.text(file);
        return { filename: job.files.absolute(file), contents: contents as string };
      } catch (error) {
        if (error instanceof Problem) refusal = error;
        throw error;
      }
    }

    override async loadFile(name: string, folder: string, options: Less.LoadFileOptions): Promise<Less.FileLoadResult> {
      return this.loadFileSync(name, folder, options);
    }
  }

  const options = {
    filename: job.files.absolute(source.file),
    javascriptEnabled: false,
    ...(job.workspace.bundling.tools.includes('LESS_3') && { math: 'always' as const }),
    disablePluginRule: true,
    plugins: [
      { install: (_: unknown, manager: Less.PluginManager): void => manager.addFileManager(new LibraryFiles()) },
    ],
  };
  try {
    return { css: (await less.render(source.content, options)).css, loaded };
  } catch (error) {
    const { message, filename, line, column } = error as Partial<Less.RenderError>;
    const file = filename && job.files.exists(filename) ? job.files.relative(filename) : source.file;
    const place = { file, line: line ?? 1, column: Math.max(0, column ?? 0) + 1 };
    if (refusal) throw refusal.at(place);
    throw /@plugin|inline javascript/i.test(message ?? '')
      ? new Problem('code-in-style', 'The sheet asks to run JavaScript', RUNS_CODE, place)
      : new Problem(
          'style-error',
          message ?? 'Less failed',
          'Less stops here. Check the syntax, and that what it uses is defined.',
          place,
        );
  }
}
