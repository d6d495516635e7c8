import { transform } from 'lightningcss';
import type { Job } from '../job.ts';

const version = (major: number): number => major << 16;

/** The browsers of 2018, to match the scripts' target. */
const TARGETS = {
  chrome: version(64),
  edge: version(79),
  firefox: version(62),
  safari: version(11),
  ios_saf: version(11),
};

/** Prefixes and minifies sheets, given by the file to name in a warning. */
export function finishStyles(sheets: Record<string, string>, job: Job): Record<string, string> {
  const finish = (file: string, css: string): string => {
    // As in a browser, a rule that does not parse is dropped and the rest stands.
    const result = transform({
      filename: file,
      code: Buffer.from(css),
      minify: true,
      errorRecovery: true,
      targets: TARGETS,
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
