import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Root } from 'postcss';
import type { Job } from '../job.ts';
import { messageOf, placeOfText, Problem } from '../problem.ts';
import { filesMatching } from '../script/idioms/matching.ts';
import { importsOf } from './imports.ts';
import type { Locator } from './locate.ts';

const OWN_BASE = '\0tailwind';
/** Tailwind's `Features.Utilities`, which is a const enum. */
const HAS_UTILITIES = 16;
const DIRECTIVE = /^(apply|theme|utility|variant|custom-variant|source|reference|plugin|config|tailwind)$/;
const OWN_SHEET = /^tailwindcss(\/(index|theme|preflight|utilities)(\.css)?)?$/;
const MAY_NAME_CLASSES = /\.(vue|[cm]?[jt]sx?|html)$/;
const NOT_SHIPPED = /\.(spec|test|stories|story|d)\.|(^|\/)(__\w+__|tests?|demos?|examples?|docs)\//;

/** Whether the library has Tailwind 4, and the sheet speaks to it. Version 3 is configured in code. */
export function usesTailwind(job: Job, root: Root): boolean {
  if (!job.workspace.bundling.tools.includes('TAILWIND_4')) return false;
  let found = importsOf(root).some(({ reference }) => OWN_SHEET.test(reference));
  root.walkAtRules(DIRECTIVE, () => void (found = true));
  return found;
}

/** What differs for a sheet of the docs. */
interface ForDemos {
  /** The files whose classes get utilities. */
  sources: string[];
  /** Gives what stands in for a plugin or a configuration. */
  load(id: string, base: string, kind: 'plugin' | 'config'): object;
}

/** Compiles a sheet with our own Tailwind. Its utilities are those that the library's sources name. */
export async function compileTailwind(
  job: Job,
  file: string,
  css: string,
  locator: Locator,
  forDemos?: ForDemos,
): Promise<{ css: string; loaded: string[] }> {
  const { compile } = await import('tailwindcss');
  const loaded: string[] = [];
  const place = (text: string): ReturnType<typeof placeOfText> => {
    const holder = [file, ...loaded].find((one) => job.files.text(one).includes(text)) ?? file;
    return placeOfText(holder, job.files.text(holder), text);
  };
  try {
    const compiler = await compile(css, {
      base: path.dirname(file),
      async loadStylesheet(id, base) {
        if (OWN_SHEET.test(id) || base === OWN_BASE) return ownSheet(id);
        const found = locator.find(id, path.join(base, 'sheet'), (name) => [name, `${name}.css`]);
        if (found === undefined) throw job.resolver.notFound(id).at(place(id));
        loaded.push(found);
        return { path: found, base: path.dirname(found), content: job.files.text(found) };
      },
      loadModule(id, base, kind) {
        if (forDemos) return Promise.resolve({ path: id, base, module: forDemos.load(id, base, kind) });
        const hint =
          'It would run on the server. Write what it adds in CSS, with @theme, @utility and @custom-variant.';
        throw new Problem('code-in-style', `Tailwind's plugin or configuration '${id}' is not loaded`, hint, place(id));
      },
    });
    const sources = (): string[] => forDemos?.sources ?? sourcesOf(job, compiler);
    const candidates = compiler.features & HAS_UTILITIES ? await classesIn(job, sources(), locator) : [];
    return { css: compiler.build(candidates), loaded };
  } catch (error) {
    if (error instanceof Problem) throw error;
    const [message = ''] = messageOf(error).split('\n');
    const hint =
      "Tailwind stops here. A sheet or block that uses the theme needs @reference to the sheet that imports 'tailwindcss'.";
    throw new Problem('style-error', message, hint, place(/`(.+?)`/.exec(message)?.[1] ?? '@'));
  }
}

function ownSheet(id: string): { path: string; base: string; content: string } {
  const name = id === 'tailwindcss' ? 'index' : path.basename(id, '.css');
  const content = fs.readFileSync(createRequire(import.meta.url).resolve(`tailwindcss/${name}.css`), 'utf8');
  return { path: id, base: OWN_BASE, content };
}

interface Sources {
  root: null | 'none' | { base: string; pattern: string };
  sources: { base: string; pattern: string; negated: boolean }[];
}

/** The package's own files, without its tests and demos, as `source()` and `@source` change them. */
function sourcesOf(job: Job, { root, sources }: Sources): string[] {
  const filesOf = ({ base, pattern }: { base: string; pattern: string }): string[] => {
    const whole = job.files.relative(path.join(base, pattern)) || '.';
    return [...filesMatching(job, whole), ...job.files.filesBelow(whole)];
  };
  const usual = root === 'none' ? [] : filesOf(root ?? { base: job.workspace.packageFolder, pattern: '.' });
  const unwanted = new Set(sources.filter(({ negated }) => negated).flatMap(filesOf));
  return [
    ...usual.filter((file) => MAY_NAME_CLASSES.test(file) && !NOT_SHIPPED.test(file)),
    ...sources.filter(({ negated }) => !negated).flatMap(filesOf),
  ].filter((file) => !unwanted.has(file));
}

/** The scanner is given the text, so that it reads no file by itself. */
async function classesIn(job: Job, files: string[], locator: Locator): Promise<string[]> {
  const { Scanner } = await import('@tailwindcss/oxide');
  const read = files.flatMap((file) => locator.firstOf([file]) ?? []);
  return new Scanner({})
    .scanFiles(read.map((file) => ({ content: job.files.text(file), extension: path.extname(file).slice(1) })))
    .sort();
}
