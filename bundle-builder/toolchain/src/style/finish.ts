import browserslist from 'browserslist';
import { browserslistToTargets, type Targets, transform } from 'lightningcss';
import type { Job } from '../job.ts';
import { messageOf, Problem } from '../problem.ts';

/** The browsers of 2018, to match the scripts' target. */
const USUAL = ['chrome >= 64', 'edge >= 79', 'firefox >= 62', 'safari >= 11', 'ios >= 11'];

function targetsOf(queries: string[]): Targets {
  try {
    return browserslistToTargets(browserslist(queries.length > 0 ? queries : USUAL, { path: false }));
  } catch (error) {
    throw new Problem('invalid-browsers', messageOf(error), 'Correct the query in browserslist.', {
      file: 'package.json',
      line: 1,
    });
  }
}

/** Prefixes and minifies sheets, given by the file to name in a warning. */
export function finishStyles(sheets: Record<string, string>, job: Job): Record<string, string> {
  const targets = targetsOf(job.workspace.dialect.browsers);
  const finish = (file: string, css: string): string => {
    // As in a browser, a rule that does not parse is dropped and the rest stands.
    const result = transform({
      filename: file,
      code: Buffer.from(css),
      minify: true,
      errorRecovery: true,
      targets,
    });
    for (const { message, loc } of result.warnings) {
      const near = css.split('\n')[loc.line - 1]?.trim().slice(0, 80) ?? '';
      const hint = 'Browsers ignore a rule that they cannot parse.';
      job.report({
        severity: 'warning',
        code: 'invalid-css',
        message: `${message}, in: ${near}`,
        hint,
        file: file.replace(/\.\d+$/, ''),
      });
    }
    return result.code.toString();
  };
  return Object.fromEntries(Object.entries(sheets).map(([file, css]) => [file, finish(file, css)]));
}
