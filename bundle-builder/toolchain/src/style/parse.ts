import postcss, { type Root } from 'postcss';
import { isStackOverflow, tooDeep } from '../nesting.ts';
import { messageOf, Problem, SYNTAX_HINT } from '../problem.ts';

// With `map: false`, PostCSS does not open the file that a sourceMappingURL comment names.
export function parseCss(file: string, css: string): Root {
  try {
    return postcss.parse(css, { map: false });
  } catch (error) {
    throw cssProblem(file, error);
  }
}

/** An error of PostCSS or one of its plugins. */
export function cssProblem(file: string, error: unknown): Problem {
  const { reason, line = 1, column } = error as { reason?: string; line?: number; column?: number };
  if (isStackOverflow(error)) return tooDeep({ file, line });
  return new Problem('style-error', reason ?? messageOf(error), SYNTAX_HINT, { file, line, column });
}
