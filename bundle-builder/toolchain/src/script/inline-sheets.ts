import { parseSync } from 'rolldown/utils';
import type { Job } from '../job.ts';

/** With microbundle's `--css inline`, the default export of a sheet is its CSS, as with Vite's `?inline`. */
export function withSheetsInlined(job: Job, file: string, code: string): string {
  if (!job.workspace.bundling.tools.includes('INLINE_CSS') || !code.includes('.css')) return code;
  return parseSync(file, code)
    .module.staticImports.filter(
      ({ entries, moduleRequest }) => entries.length > 0 && /(?<!\.module)\.css$/.test(moduleRequest.value),
    )
    .reduceRight((text, { moduleRequest: { end } }) => `${text.slice(0, end - 1)}?inline${text.slice(end - 1)}`, code);
}
