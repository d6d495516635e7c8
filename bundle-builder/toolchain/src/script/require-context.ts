import path from 'node:path';
import type { Job } from '../job.ts';

/** `require('./icons/' + name + '.svg')`, or the same as a template. */
const COMPUTED =
  /(?<![\w"'.$])require\(\s*(?:(['"])(\.[^'"]*\/)\1\s*\+([^()+]+)\+\s*(['"])([^'"]*)\4|`(\.[^`$]*\/)\$\{([^{}]+)\}([^`$]*)`)\s*\)/g;

/** Makes each computed `require` a choice among the files that it can mean, as webpack does. */
export function expandComputedRequires(job: Job, file: string, code: string): string {
  return code.replace(COMPUTED, (whole: string, ...groups: (string | undefined)[]) => {
    const [folder = '', name, end = ''] =
      groups[1] === undefined ? groups.slice(5, 8) : [groups[1], groups[2], groups[4]];
    const names = job.files.namesIn(path.join(path.dirname(file), folder)).filter((one) => one.endsWith(end));
    const choices = names.map(
      (one) =>
        `${JSON.stringify(one.slice(0, one.length - end.length))}: () => require(${JSON.stringify(folder + one)})`,
    );
    return names.length === 0 ? whole : `({ ${choices.join(', ')} })[${name}]()`;
  });
}
