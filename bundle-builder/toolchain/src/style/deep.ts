import postcss, { type Root } from 'postcss';
import { cssProblem } from './parse.ts';

/**
 * Vue scopes a nested `:deep()` to a descendant of its parent rule, so that it matches nothing. With the nesting
 * written out first, it is scoped as it would be in Sass.
 */
export async function flattenNestedDeep(file: string, root: Root): Promise<void> {
  let nested = false;
  root.walkRules((outer) => outer.walkRules(/:deep\(|::v-deep/, () => void (nested = true)));
  if (!nested) return;
  const { default: nesting } = await import('postcss-nesting');
  await postcss(nesting())
    .process(root, { from: undefined, map: false })
    .catch((error: unknown) => Promise.reject(cssProblem(file, error)));
}
