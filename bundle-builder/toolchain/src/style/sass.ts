import path from 'node:path';
import type { AsyncCompiler, CompileResult, Exception, Importer, StringOptions } from 'sass-embedded';
import type { Job } from '../job.ts';
import { Problem } from '../problem.ts';
import type { Locator } from './locate.ts';
import type { Preprocessed, SheetSource } from './sheets.ts';

// With a scheme of our own, Sass never uses its file importer, and asks us for every load.
const SCHEME = 'library:';

let compiler: Promise<AsyncCompiler> | undefined;
let lastAlone: Promise<unknown> = Promise.resolve();

/** One sheet that overflows Sass's stack ends the compiler for all. Each is then tried alone, so that only that one fails. */
async function compileString(entry: string, options: StringOptions<'async'>): Promise<CompileResult> {
  const sass = await import('sass-embedded');
  const shared = (compiler ??= sass.initAsyncCompiler());
  try {
    return await (await shared).compileStringAsync(entry, options);
  } catch (error) {
    if (error instanceof sass.Exception) throw error;
    if (compiler === shared) compiler = undefined;
    const alone = lastAlone.then(() => sass.compileStringAsync(entry, options));
    lastAlone = alone.catch(() => undefined);
    return alone;
  }
}

function urlOf(file: string): URL {
  return new URL(`${SCHEME}/${file.split('/').map(encodeURIComponent).join('/')}`);
}

function fileOf(url: URL | string): string {
  return decodeURIComponent(String(url).slice(`${SCHEME}/`.length));
}

function spellings(base: string, forImport: boolean): string[] {
  const partial = (file: string): string[] => [file, path.join(path.dirname(file), `_${path.basename(file)}`)];
  if (/\.(s[ac]ss|css)$/.test(base)) return partial(base);
  const extensions = [...(forImport ? ['.import.scss'] : []), '.scss', '.sass', '.css'];
  return [base, `${base}/index`].flatMap((stem) => extensions.flatMap((extension) => partial(stem + extension)));
}

export async function compileSass(job: Job, source: SheetSource, locator: Locator): Promise<Preprocessed> {
  const sass = await import('sass-embedded');
  let refusal: Problem | undefined;
  const importer: Importer<'async'> = {
    nonCanonicalScheme: 'pkg',
    canonicalize: (url, { containingUrl, fromImport }) => {
      if (url === urlOf(source.file).href) return urlOf(source.file);
      try {
        const found = url.startsWith(SCHEME)
          ? locator.firstOf(spellings(fileOf(url), fromImport))
          : locator.find(decodeURIComponent(url), containingUrl ? fileOf(containingUrl) : source.file, (base) =>
              spellings(base, fromImport),
            );
        return found === undefined ? null : urlOf(found);
      } catch (error) {
        if (error instanceof Problem) refusal = error;
        throw error;
      }
    },
    load: (url) => {
      const file = fileOf(url);
      const own = file === source.file;
      const language = own ? source.language : path.extname(file).slice(1);
      const syntax = language === 'sass' ? 'indented' : language === 'css' ? 'css' : 'scss';
      // Dart Sass cannot parse /deep/, which means the same to Vue.
      return {
        contents: (own ? source.content : job.files.text(file)).replace(
          /(?<![\w/.])\/deep\/(?=[\s.#[])/g,
          ' ::v-deep ',
        ),
        syntax,
      };
    },
  };

  // Importing the sheet, rather than putting text before it, keeps its line numbers and lets it start with @use.
  const { sassPrelude } = job.workspace;
  const entry = [...sassPrelude.filter((file) => file !== source.file), source.file]
    .map((file) => (sassPrelude.length > 0 ? `@import "${urlOf(file).href}";` : `@use "${urlOf(file).href}" as *;`))
    .join('\n');
  try {
    const options = { importers: [importer], logger: sass.Logger.silent, charset: false };
    const result = await compileString(entry, options);
    return { css: result.css, loaded: result.loadedUrls.map(fileOf) };
  } catch (error) {
    throw error instanceof sass.Exception ? problemOf(error, source, refusal) : error;
  }
}

function problemOf({ span, sassMessage }: Exception, source: SheetSource, refusal: Problem | undefined): Problem {
  const place = span.url
    ? { file: fileOf(span.url), line: span.start.line + 1, column: span.start.column + 1 }
    : { file: source.file, line: 1 };
  if (refusal) return refusal.at(place);
  return sassMessage.startsWith("Can't find stylesheet")
    ? new Problem(
        'missing-import',
        `Cannot find the sheet of ${span.text}`,
        'Check the path and its case, and that the file is committed.',
        place,
      )
    : new Problem(
        'style-error',
        sassMessage,
        'Sass stops here. Check the syntax, and that what it uses is defined or loaded.',
        place,
      );
}
