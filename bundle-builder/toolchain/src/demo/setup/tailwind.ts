import path from 'node:path';
import type { Job } from '../../job.ts';
import { placeOfText } from '../../problem.ts';
import type { DemoSetup, Place } from '../../protocol.ts';
import { Locator } from '../../style/locate.ts';
import { compileTailwind } from '../../style/tailwind.ts';
import { hostFile } from '../host-files.ts';
import { readTailwindConfig } from './tailwind-config.ts';

const VERSION_3 = /^@tailwind\s+(base|components)\s*;/gm;
const MAY_NAME_CLASSES = /\.(vue|[cm]?[jt]sx?|md)$/;

export function speaksToTailwind(css: string): boolean {
  return /^@(tailwind\s|import\s+['"]tailwindcss)/m.test(css);
}

/**
 * Compiles a sheet of the docs with our own Tailwind 4, for the classes in the docs and the library. A package must be
 * exact, but a demo is better off without a plugin than without any styles, so here what cannot be had is a warning.
 */
export async function tailwindForDemos(file: string, setup: DemoSetup, job: Job): Promise<string> {
  const written = job.files.text(file);
  const warn = (message: string, place: Place): void =>
    job.report({
      severity: 'warning',
      code: 'code-in-style',
      message,
      hint: 'If demos lack styles, commit the compiled CSS and name it under "demos": { "styles": … } in nuthatch.json.',
      ...place,
    });
  const isOld = /^@tailwind\s/m.test(written) && !/^@import\s+['"]tailwindcss/m.test(written);
  const base = job.files.text(hostFile('tailwind3.css')).replace(/\s+/g, ' ');
  const config = isOld && setup.tailwindConfig !== null ? `@config ${JSON.stringify(`/${setup.tailwindConfig}`)};` : '';
  const css = isOld ? `${base} ${config} ${written.replace(VERSION_3, '')}` : written;
  const compiled = await compileTailwind(job, file, css, new Locator(job, new Set()), {
    sources: [...new Set([setup.folder, job.workspace.packageFolder])]
      .flatMap((folder) => job.files.filesBelow(folder || '.'))
      .filter((one) => MAY_NAME_CLASSES.test(one)),
    load(id, from, kind) {
      const own = id.startsWith('/') ? id.slice(1) : path.join(from, id);
      if (kind === 'plugin' || !job.files.exists(own)) {
        warn(
          `Demos go without Tailwind's ${kind} '${id}', which would run on the server`,
          placeOfText(file, written, id),
        );
        return kind === 'plugin' ? () => undefined : {};
      }
      const { options, unread } = readTailwindConfig(own, job);
      if (unread.length > 0)
        warn(`Demos go without the parts of ${unread.join(', ')} that only running the file would tell`, {
          file: own,
          line: 1,
        });
      return options;
    },
  });
  return compiled.css;
}
