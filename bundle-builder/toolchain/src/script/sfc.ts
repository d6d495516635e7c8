import {
  compileScript,
  compileTemplate,
  type CompilerError,
  parse,
  parseCache,
  type SFCDescriptor,
  type SFCScriptBlock,
  type SFCTemplateCompileOptions,
} from '@vue/compiler-sfc';
import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { checkTemplateDepth, isStackOverflow } from '../nesting.ts';
import { messageOf, placeAt, placeOfText, Problem, SYNTAX_HINT } from '../problem.ts';
import type { Place } from '../protocol.ts';
import { isDependency } from '../resolver.ts';
import type { SheetSource } from '../style/sheets.ts';
import type { Transformed } from './jsx.ts';
import { compileVue2 } from './sfc2.ts';
import { readingTypes } from './type-reader.ts';

const SELF = '_sfc_main';

export interface CompiledScript extends Transformed {
  language: string;
}

export interface CompiledSfc extends CompiledScript {
  /** With `module`, the name under which the component finds the sheet's classes. */
  styles: (SheetSource & { module?: string })[];
}

/** Parses a single-file component, and reads in the blocks that it keeps in other files. */
export function parseSfc(job: Job, file: string, source: string, inputs = new Set<string>()): SFCDescriptor {
  const { vue2 } = job.workspace.dialect;
  const templateParseOptions = { comments: false, isCustomElement: job.isCustomElement, prefixIdentifiers: !vue2 };
  const options = { filename: job.files.absolute(file), templateParseOptions };
  // Compiling changes the tree that Vue would hand out again.
  parseCache.clear();
  const { descriptor, errors } = parse(source, options);
  // Vue 2 has other rules for templates, and its own compiler applies them.
  if (errors[0] && !vue2) throw templateProblem(file, errors[0]);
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

export function compileSfc(job: Job, file: string, source: string, inputs: Set<string>): CompiledSfc {
  const descriptor = parseSfc(job, file, source, inputs);
  // From the path, so that an edit changes no selector; from the package too, so that two libraries do not collide.
  const id = hashOf(job.workspace.packageName, file).slice(0, 8);
  const scoped = descriptor.styles.some((style) => style.scoped);
  return {
    ...(job.workspace.dialect.vue2
      ? compileVue2(file, descriptor.source, SELF, id, scoped)
      : compileVue3(job, file, descriptor, id, inputs)),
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

/** Gives a compiled component the class names of its module styles. */
export function cssModulesCode(job: Job, classesByName: Record<string, unknown>): string {
  const classes = JSON.stringify(classesByName);
  return job.workspace.dialect.vue2
    ? `\n${SELF}.beforeCreate = [function () { Object.assign(this, ${classes}); }].concat(${SELF}.beforeCreate || []);`
    : `\n${SELF}.__cssModules = ${classes};`;
}

function compileVue3(
  job: Job,
  file: string,
  descriptor: SFCDescriptor,
  id: string,
  inputs: Set<string>,
): CompiledScript {
  const scoped = descriptor.styles.some((style) => style.scoped);
  const block = descriptor.scriptSetup ?? descriptor.script;
  const script = block ? compileScripts(job, file, descriptor, id, inputs) : undefined;
  const lines = [script?.content ?? `const ${SELF} = {};`];
  if (descriptor.template && !descriptor.scriptSetup) {
    const options = { id, scoped, slotted: descriptor.slotted, source: descriptor.template.content };
    lines.push(renderFunction(file, descriptor, script, options), `${SELF}.render = _sfc_render;`);
  }
  if (scoped) lines.push(`${SELF}.__scopeId = 'data-v-${id}';`);
  lines.push(`export default ${SELF};`);
  return { code: lines.join('\n'), map: script?.map && JSON.stringify(script.map), language: block?.lang ?? 'js' };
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

function compileScripts(job: Job, file: string, sfc: SFCDescriptor, id: string, inputs: Set<string>): SFCScriptBlock {
  const templateOptions = { compilerOptions: { comments: false, isCustomElement: job.isCustomElement } };
  try {
    return readingTypes(job, file, inputs, (fs) =>
      compileScript(sfc, { id, isProd: true, inlineTemplate: true, genDefaultAs: SELF, templateOptions, fs }),
    );
  } catch (error) {
    throw error instanceof Problem || isStackOverflow(error) ? error : scriptProblem(job, file, sfc, error);
  }
}

function renderFunction(
  file: string,
  descriptor: SFCDescriptor,
  script: SFCScriptBlock | undefined,
  options: Pick<SFCTemplateCompileOptions, 'id' | 'scoped' | 'slotted' | 'source'>,
): string {
  const { code, errors } = compileTemplate({
    ...options,
    filename: descriptor.filename,
    ast: descriptor.template?.ast,
    isProd: true,
    compilerOptions: {
      comments: false,
      sourceMap: false,
      bindingMetadata: script?.bindings,
      expressionPlugins: script?.lang?.startsWith('ts') ? ['typescript'] : [],
    },
  });
  if (errors[0]) throw templateProblem(file, errors[0]);
  return code.replace(/^export function render\(/m, 'function _sfc_render(');
}

function templateProblem(file: string, error: string | CompilerError | SyntaxError): Problem {
  const start = typeof error === 'object' && 'loc' in error ? error.loc?.start : undefined;
  return new Problem('syntax-error', messageOf(error), SYNTAX_HINT, {
    file,
    line: start?.line ?? 1,
    column: start?.column,
  });
}

/** Vue gives the place of an error in three ways: as a template location, as Babel's offset, or in a code frame. */
function scriptProblem(job: Job, file: string, sfc: SFCDescriptor, error: unknown): Problem {
  const { loc, pos } = error as { loc?: { start?: unknown }; pos?: number };
  if (loc?.start) return templateProblem(file, error as CompilerError);
  const [headline = '', ...frame] = messageOf(error).split('\n');
  const marked = /^(\d+) *\|.*\n +\| {2}( *)\^/m.exec(frame.join('\n'));
  const named = frame.find((line) => line.startsWith(`${job.files.root}/`));
  let place: Place = placeAt(file, sfc.source, ((sfc.scriptSetup ?? sfc.script)?.loc.start.offset ?? 0) + (pos ?? 0));
  if (marked) {
    place = {
      file: named ? job.files.relative(named) : file,
      line: Number(marked[1]),
      column: (marked[2]?.length ?? 0) + 1,
    };
  }
  const message = headline.replace(/^\[.*?\] /, '').replace(/ \(\d+:\d+\)$/, '');
  if (pos === undefined && place.file !== undefined && isDependency(place.file)) {
    return new Problem(
      'compile-error',
      `Vue's compiler cannot turn a type of this component into runtime props or events. It stops at ${place.file}:${place.line}: ${message}`,
      "List the members yourself, as in { name?: InputHTMLAttributes['name'] }. To leave them all to $attrs, write interface Props extends /* @vue-ignore */ TheType.",
      placeAt(file, sfc.source, sfc.source.search(/\bdefine(Props|Emits|Model)\s*</)),
    );
  }
  return pos === undefined
    ? new Problem(
        'compile-error',
        message,
        "Vue's compiler refuses this. Check the macro and the types that it is given.",
        place,
      )
    : new Problem('syntax-error', message, SYNTAX_HINT, place);
}
