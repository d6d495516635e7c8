import postcss, { type AtRule, type ChildNode, type Root } from 'postcss';
import parseValue from 'postcss-value-parser';

/** A plain CSS `@import`. */
export interface Import {
  rule: AtRule;
  reference: string;
  /** The at-rules that its `layer()`, `supports()` and media query amount to, outermost first. */
  conditions: { name: string; params: string }[];
}

export function importsOf(root: Root): Import[] {
  const found: Import[] = [];
  root.walkAtRules(/^import$/i, (rule) => {
    const [target, ...rest] = parseValue(rule.params).nodes;
    const conditions: Import['conditions'] = [];
    for (const name of ['layer', 'supports']) {
      while (rest[0]?.type === 'space') rest.shift();
      const next = rest[0];
      if (next?.value.toLowerCase() !== name) continue;
      const inner = next.type === 'function' ? parseValue.stringify(next.nodes) : '';
      conditions.push({ name, params: name === 'supports' ? `(${inner})` : inner });
      rest.shift();
    }
    const media = parseValue.stringify(rest).trim();
    if (media) conditions.push({ name: 'media', params: media });
    found.push({
      rule,
      conditions,
      reference: (target?.type === 'function' ? target.nodes[0]?.value : target?.value) ?? '',
    });
  });
  return found;
}

/** Puts the imported rules in the import's place, under its conditions. */
export function inlineImport({ rule, conditions }: Import, imported: Root): void {
  const wrapped = conditions.reduceRight<ChildNode[]>(
    (nodes, condition) => [postcss.atRule({ ...condition, nodes: [] }).append(nodes)],
    [...imported.nodes],
  );
  rule.replaceWith(wrapped);
}
