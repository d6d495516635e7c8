import type { Leftover } from '../protocol.ts';
import { parseCss } from '../style/parse.ts';

const TAILWIND = 'apply tailwind theme utility variant variants custom-variant source plugin config reference screen';
const PREPROCESSORS =
  'unocss custom-media custom-selector define-mixin add-mixin mixin include extend each for if else use forward value';
const NEEDS_PLUGIN = new Set(`${TAILWIND} ${PREPROCESSORS}`.split(' '));

/** What a published sheet still expects Tailwind or a PostCSS plugin to have done. */
export function inspectSheet(file: string, css: string): Leftover[] {
  const found = new Set<string>();
  const unquoted = (text: string): string => text.replace(/url\([^)]*\)|"[^"]*"|'[^']*'|\\./g, '');
  parseCss(file, css).walk((node) => {
    if (node.type === 'atrule' && NEEDS_PLUGIN.has(node.name)) found.add(`@${node.name}`);
    // A suffix after & is Sass, and means nothing in CSS nesting.
    const code = node.type === 'rule' ? node.selector : node.type === 'decl' && !node.variable ? node.value : '';
    const pattern = node.type === 'rule' ? /&[-_][\w-]+/ : /(?<![\w-])(theme|--spacing|--alpha)\(|\$[a-z][\w-]*/i;
    const [text] = pattern.exec(unquoted(code)) ?? (node.type === 'decl' ? (/^\$.*/.exec(node.prop) ?? []) : []);
    if (text) found.add(text);
  });
  return [...found].map((text) => ({ kind: 'css-plugin', text }));
}
