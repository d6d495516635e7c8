import browserslistToEsbuild from 'browserslist-to-esbuild';
import postcss, { type AtRule, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import { messageOf } from '../problem.ts';
import type { Diagnostic, FinishedSheet } from '../protocol.ts';
import { browserQueries, invalidBrowsers } from './browsers.ts';
import { cssProblem, parseCss } from './parse.ts';
import { minifyValues } from './values.ts';

/** What older browsers lack and have no exact equivalent for. It is published as written. */
const NEVER_LOWERED = {
  'is-pseudo-class': true,
  'color-functions': true,
  'gradient-interpolation': true,
  'gradient-midpoints': true,
};

/** Prefixes and minifies sheets, given by id. Syntax is lowered only where the result means exactly the same. */
export async function finishStyles(sheets: Record<string, string>, job: Job): Promise<Record<string, FinishedSheet>> {
  const queries = browserQueries(job);
  const finished = Object.entries(sheets).map(async ([id, css]) => {
    const { sheet, warnings } = await memoised(job, ['finished', id, css, queries], () =>
      finish(job, queries, id, css),
    );
    warnings.forEach((warning) => job.report(warning));
    return [id, sheet] as const;
  });
  return Object.fromEntries(await Promise.all(finished));
}

async function finish(
  job: Job,
  queries: string[],
  id: string,
  css: string,
): Promise<{ sheet: FinishedSheet; warnings: Diagnostic[] }> {
  const { prefixer, target } = await toolsFor(queries);
  const file = id.replace(/\.\d+$/, '');
  const root = parseCss(file, css);
  await prefixer
    .process(root, { from: undefined, map: false })
    .catch((error: unknown) => Promise.reject(cssProblem(file, error)));
  const head = takeHead(root);
  if (job.framework.minifiesCssValues) await minifyValues(root, { loader: 'css', target, supported: NEVER_LOWERED });
  const { transform } = await import('esbuild');
  const { code, warnings } = await transform(root.toString(), {
    loader: 'css',
    target,
    supported: NEVER_LOWERED,
    // Escaped, an icon's character stays the same in a page that is not UTF-8.
    charset: 'ascii',
    // Not its syntax too: that merges `margin-left` into an earlier `margin`, and moves both past a logical margin.
    minifyWhitespace: true,
  });
  return {
    sheet: { ...head, rules: code.trim() },
    warnings: warnings
      // A star before a property is a hack for Internet Explorer, and meant to be ignored.
      .filter(({ text }) => !text.includes('found "*"'))
      .map(({ text, location }) => ({
        severity: 'warning',
        code: 'invalid-css',
        message: `${text}, in: ${location?.lineText.trim().slice(0, 80) ?? ''}`,
        hint: 'It is published as written. Browsers ignore what they cannot parse.',
        file,
      })),
  };
}

interface Tools {
  key: string;
  prefixer: postcss.Processor;
  target: string[];
}

let lastTools: Tools | undefined;

async function toolsFor(queries: string[]): Promise<Tools> {
  const { default: autoprefixer } = await import('autoprefixer');
  const key = JSON.stringify(queries);
  if (lastTools?.key === key) return lastTools;
  try {
    const target = browserslistToEsbuild(queries, { path: false });
    const prefixer = postcss(autoprefixer({ overrideBrowserslist: queries, remove: false, cascade: false }));
    return (lastTools = { key, prefixer, target });
  } catch (error) {
    throw invalidBrowsers(messageOf(error), 'Correct the query in browserslist.');
  }
}

/** Removes the statements that CSS allows only at the top of a file, and notes the order of the layers around them. */
function takeHead(root: Root): Omit<FinishedSheet, 'rules'> {
  const head = { imports: [] as string[], namespaces: [] as string[], layersBeforeImports: 0 };
  const layers = new Set<string>();
  root.walkAtRules(/^(import|namespace|layer)$/i, (rule) => {
    const name = rule.name.toLowerCase();
    layersDeclaredBy(rule).forEach((layer) => layers.add(layer));
    if (name === 'layer' || rule.parent !== root) return;
    if (name === 'import') head.layersBeforeImports = layers.size;
    head[name === 'import' ? 'imports' : 'namespaces'].push(`@${name} ${rule.params};`);
    rule.remove();
  });
  return { ...head, layers: [...layers] };
}

/** By their full names. None inside a condition or a layer with no name, which cannot be declared elsewhere. */
function layersDeclaredBy(rule: AtRule): string[] {
  if (/^import$/i.test(rule.name)) {
    const layer = parseValue(rule.params).nodes.find(
      ({ type, value }) => type === 'function' && /^layer$/i.test(value),
    );
    return layer?.type === 'function' ? [parseValue.stringify(layer.nodes)] : [];
  }
  const names = /^layer$/i.test(rule.name) ? rule.params.split(',').map((name) => name.trim()) : [];
  const prefixes = rule.parent?.type === 'atrule' ? layersDeclaredBy(rule.parent).map((outer) => `${outer}.`) : [''];
  return prefixes.flatMap((prefix) => names.filter(Boolean).map((name) => prefix + name));
}

/** A sheet as the text of one file. */
export function textOf({ layers, layersBeforeImports, imports, namespaces, rules }: FinishedSheet): string {
  const order = layersBeforeImports > 0 ? [`@layer ${layers.slice(0, layersBeforeImports).join(',')};`] : [];
  return [...order, ...imports, ...namespaces, rules].join('\n');
}
