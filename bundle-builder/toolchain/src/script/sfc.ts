import { parse, parseCache, type SFCDescriptor } from '@vue/compiler-sfc';
import { hashOf } from '../files.ts';
import type { CompiledScript } from '../framework/framework.ts';
import { templateProblem } from '../framework/vue3.ts';
import type { Job } from '../job.ts';
import { checkTemplateDepth } from '../nesting.ts';
import { placeOfText, Problem } from '../problem.ts';
import type { SheetSource } from '../style/sheets.ts';

export interface CompiledSfc extends CompiledScript {
  /** With `module`, the name under which the component finds the sheet's classes. */
  styles: (SheetSource & { module?: string })[];
}

/** Parses a single-file component, and reads in the blocks that it keeps in other files. */
export function parseSfc(job: Job, file: string, source: string, inputs = new Set<string>()): SFCDescriptor {
  const { parsesTemplates } = job.framework;
  const templateParseOptions = {
    comments: false,
    isCustomElement: job.isCustomElement,
    prefixIdentifiers: parsesTemplates,
  };
  const options = { filename: job.files.absolute(file), templateParseOptions };
  // Compiling changes the tree that Vue would hand out again.
  parseCache.clear();
  const { descriptor, errors } = parse(source, options);
  if (errors[0] && parsesTemplates) throw templateProblem(file, errors[0]);
  checkTemplateDepth(file, descriptor.template?.ast);
  const language = descriptor.template?.lang ?? 'html';
  if (language !== 'html') {
    const hint = 'Write it in HTML. Template languages such as Pug run code while they compile.';
    const place = placeOfText(file, source, language);
    throw new Problem('unsupported-language', `A template in ${language} is not compiled`, hint, place);
  }
  const outside = [descriptor.template, descriptor.script].find((block) => block?.src);
  if (!outside?.src) return descriptor;
  const content = job.files.text(blockFile(job, file, source, outside.src, inputs));
  const start = source.lastIndexOf(`<${outside.type}`, outside.loc.start.offset);
  const rest = source.slice(start).replace(new RegExp(`^[^>]*(/>|>\\s*</${outside.type}>)`), '');
  const lang = outside.type === 'script' ? ` lang="${outside.lang ?? outside.src.split('.').pop()}"` : '';
  return parseSfc(
    job,
    file,
    `${source.slice(0, start)}<${outside.type}${lang}>${content}</${outside.type}>${rest}`,
    inputs,
  );
}

/** From the path, so that an edit changes no selector; from the package too, so that two libraries do not collide. */
export function scopeIdOf(job: Job, file: string): string {
  return hashOf(job.workspace.packageName, file).slice(0, 8);
}

export function compileSfc(job: Job, file: string, source: string, inputs: Set<string>): CompiledSfc {
  const descriptor = parseSfc(job, file, source, inputs);
  const id = scopeIdOf(job, file);
  return {
    ...job.framework.compileComponent(job, file, descriptor, id, inputs),
    styles: descriptor.styles.map((style, index) => {
      const own = style.src ? blockFile(job, file, source, style.src, inputs) : undefined;
      const module = style.module === true ? '$style' : style.module || undefined;
      return {
        id: `${file}.${index}`,
        file: own ?? file,
        language: style.lang ?? own?.split('.').pop() ?? 'css',
        // Padded, so that a compiler's line numbers are those of the file.
        content: own ? job.files.text(own) : '\n'.repeat(style.loc.start.line - 1) + style.content,
        vue: { id, scoped: style.scoped ?? false },
        cssModule: module !== undefined,
        ...(module && { module }),
      };
    }),
  };
}

function blockFile(job: Job, file: string, source: string, src: string, inputs: Set<string>): string {
  try {
    const found = job.resolver.find(src, file);
    if (!found) throw job.resolver.notFound(src);
    inputs.add(found);
    return found;
  } catch (error) {
    throw error instanceof Problem ? error.at(placeOfText(file, source, src)) : error;
  }
}
