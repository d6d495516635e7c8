import type { Job } from '../../job.ts';
import { Problem } from '../../problem.ts';
import { isDependency } from '../../resolver.ts';
import { dottedName, type Node, parseScript, walk } from '../../syntax.ts';
import { definitions } from '../environment.ts';
import { expandComputed, expandContext } from './computed.ts';
import { Edits } from './edits.ts';
import { expandGlob } from './glob.ts';
import { inlineUrl } from './url.ts';

/** Spares most scripts a second parse. */
const MAY_HAVE_ONE = /\bimport\s*\.\s*meta\b|\brequire\.context\b|\b(import|require)\s*\((?!\s*('[^']*'|"[^"]*")\s*\))/;

/** Rewrites what Vite and webpack understand at build time, and a package's user would not, as plain imports. */
export function expandIdioms(job: Job, file: string, code: string, language: 'js' | 'ts'): string {
  const mayHaveOne = isDependency(file) ? code.includes('import.meta.url') : MAY_HAVE_ONE.test(code);
  const program = mayHaveOne ? parseScript(code, language) : undefined;
  if (!program) return code;
  const edits = new Edits(job, file, code);
  walk(program, (node, parent) => {
    try {
      if (node.type === 'NewExpression' && dottedName(node.callee) === 'URL' && isModuleUrl(node.arguments[1]))
        inlineUrl(edits, node, parent);
      else if (!isDependency(file)) expand(edits, node);
    } catch (error) {
      throw error instanceof Problem
        ? error.at(edits.placeOf(code.slice(node.start, node.end).replace(/[(<][^]*/, '')))
        : error;
    }
  });
  return edits.toString();
}

function isModuleUrl(node: Node | undefined): boolean {
  return node !== undefined && dottedName(node) === 'import.meta.url';
}

function expand(edits: Edits, node: Node): void {
  if (node.type === 'ImportExpression') {
    expandComputed(edits, node, node.source, 'import');
  } else if (node.type === 'CallExpression') {
    const name = dottedName(node.callee) ?? '';
    if (/^import\.meta\.glob(Eager(Default)?)?$/.test(name)) expandGlob(edits, node);
    else if (name === 'require.context') expandContext(edits, node);
    else if (name === 'require' && node.arguments[0]) expandComputed(edits, node, node.arguments[0], 'require');
  } else if (node.type === 'MemberExpression' && dottedName(node.object) === 'import.meta.env' && !node.computed) {
    const { name } = node.property;
    if (Object.hasOwn(definitions(edits.job), `import.meta.env.${name}`)) return;
    const hint = 'Only VITE_ variables in a committed .env or .env.production are read.';
    edits.warn('undefined-variable', `import.meta.env.${name} is undefined in the package`, hint, `.${name}`);
  }
}
