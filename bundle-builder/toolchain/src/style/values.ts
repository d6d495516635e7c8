import type { TransformOptions } from 'esbuild';
import postcss, { type Declaration, type Root } from 'postcss';

/**
 * Gives each value its shortest spelling, as Vite's build does. The minifier sees each declaration in a rule of its own,
 * so it cannot merge or reorder any.
 */
export async function minifyValues(root: Root, options: TransformOptions): Promise<void> {
  const declarations: Declaration[] = [];
  root.walkDecls(/^[a-z-]+$/, (declaration) => {
    if (declaration.parent?.type === 'rule' && !declaration.variable) declarations.push(declaration);
  });
  const { transform } = await import('esbuild');
  const apart = declarations.map(({ prop, value }, index) => `.r${index}{--index:${index};${prop}:${value}}`);
  const { code } = await transform(apart.join('\n'), { ...options, minifySyntax: true });
  postcss.parse(code).walkRules(({ nodes: [marker, shortest, ...more] }) => {
    if (marker?.type !== 'decl' || marker.prop !== '--index' || shortest?.type !== 'decl' || more.length > 0) return;
    const declaration = declarations[Number(marker.value)];
    if (declaration?.prop === shortest.prop) declaration.value = shortest.value;
  });
}
