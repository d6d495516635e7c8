import { createRequire } from 'node:module';
import globals from 'globals';
import type { FileFacts, Leftover } from '../protocol.ts';
import { dottedName, forEachChild, type Node, textPieces } from '../syntax.ts';
import { undeclaredNames } from './names.ts';

const KNOWN = new Set([globals.builtin, globals.browser, globals.worker, globals.node].flatMap(Object.keys));
/** An app's bundler defines Vue's feature flags, and its developer tools their hook. */
const VUE_FLAG = /^__VUE_\w+__$/;
const BUILD_CONSTANT = /^__[A-Z]\w*__$|^_*[A-Z][A-Z\d]*(_[A-Z\d]+)+$/;
/** Fields of `import.meta` that only a bundler can give a value. */
const NEEDS_BUNDLER = /^import\.meta\.(glob\w*|url|resolve|dirname|filename|webpackContext)$/;

let vueExports: Set<string> | undefined;

function isVueExport(name: string): boolean {
  vueExports ??= new Set(Object.keys(createRequire(import.meta.url)('@vue/runtime-dom') as object));
  return vueExports.has(name) || /^define(Props|Emits|Options|Model|Slots|Expose)$|^use(Route|Router)$/.test(name);
}

/**
 * What a published script imports, and what it still expects a build to have done.
 * Its names need no check if its twin in the other format gets one.
 */
export function inspectScript(
  program: Node,
  isModule: boolean,
  checksNames: boolean,
): Pick<FileFacts, 'imports' | 'leftovers'> {
  const imports: FileFacts['imports'] = [];
  const leftovers: Leftover[] = [];
  const variables = new Set<string>();
  const load = (argument: Node, required = false): void => {
    const [specifier = '', ...computed] = textPieces(argument);
    if (computed.length === 0) imports.push({ specifier, names: [], required });
    // A path that is computed whole, or starts as a URL, is for the browser to fetch.
    else if (!/^($|\/|[a-z][\w+.-]*:)/i.test(specifier)) leftovers.push({ kind: 'computed-import', text: specifier });
  };
  const visit = (node: Node, mayFail: boolean): void => {
    if (node.type === 'ImportExpression' || ('source' in node && node.source)) load(node.source as Node);
    if (node.type === 'CallExpression') {
      const called = dottedName(node.callee) ?? '';
      const [argument] = node.arguments;
      if (/^(__)?require\.(context|ensure)$/.test(called))
        leftovers.push({ kind: 'bundler-feature', text: called.replace('__', '') });
      else if (/^(__)?require$/.test(called) && argument && !mayFail) {
        if (isModule) leftovers.push({ kind: 'require', text: textPieces(argument)[0] ?? '' });
        else load(argument, true);
      }
    } else if (node.type === 'MemberExpression') {
      const name = dottedName(node) ?? '';
      if (NEEDS_BUNDLER.test(name)) leftovers.push({ kind: 'bundler-feature', text: name });
      else if (/^process\.env\.(?!NODE_ENV$)\w+$/.test(name)) variables.add(name);
    }
    forEachChild(node, (child, field) =>
      visit(
        child,
        mayFail || (node.type === 'TryStatement' && field === 'block') || (field !== 'test' && testsForCommonJs(node)),
      ),
    );
  };
  visit(program, false);

  for (const [name, uses] of checksNames ? undeclaredNames(program) : []) {
    if (uses.some((use) => use.type === 'UnaryExpression' && use.operator === 'typeof')) continue;
    if (name === 'process') variables.forEach((text) => leftovers.push({ kind: 'variable', text }));
    if (KNOWN.has(name) || name in Object.prototype || VUE_FLAG.test(name) || name === 'arguments') continue;
    leftovers.push({
      kind: BUILD_CONSTANT.test(name) ? 'constant' : isVueExport(name) ? 'vue-export' : 'global',
      text: name,
    });
  }
  return { imports, leftovers };
}

/** `if (typeof require === 'function')` and its like: what follows is not meant to run everywhere. */
function testsForCommonJs(node: Node): boolean {
  const asks = (test: Node): boolean =>
    test.type === 'UnaryExpression'
      ? test.operator === 'typeof' && /^((__)?require|process|window)$/.test(dottedName(test.argument) ?? '')
      : (test.type === 'BinaryExpression' || test.type === 'LogicalExpression') &&
        (asks(test.left) || asks(test.right));
  if (node.type === 'LogicalExpression') return asks(node.left);
  return (node.type === 'IfStatement' || node.type === 'ConditionalExpression') && asks(node.test);
}
