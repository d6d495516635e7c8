import path from 'node:path';
import { parseEnv } from 'node:util';
import type { Job } from '../job.ts';

const LIBRARY_MODE = { MODE: 'production', PROD: true, DEV: false, SSR: false, BASE_URL: '/' };

/** `import.meta.env`, as in a production build of Vite: the mode, and the `VITE_` variables of the library's files. */
export function environmentOf({ files, workspace }: Job): Record<string, unknown> {
  const variables = ['.env', '.env.production']
    .map((name) => path.join(workspace.packageFolder, name))
    .filter((file) => files.exists(file))
    .flatMap((file) => Object.entries(parseEnv(files.text(file))))
    .filter(([name]) => /^VITE_\w+$/.test(name));
  return { ...Object.fromEntries(variables), ...LIBRARY_MODE };
}

/** What the bundler puts in place of `import.meta.env` and of the fields that only a development server has. */
export function metaDefinitions(job: Job): Record<string, string> {
  const environment = environmentOf(job);
  return {
    ...Object.fromEntries(
      Object.entries(environment).map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]),
    ),
    'import.meta.env': JSON.stringify(environment),
    'import.meta.hot': 'undefined',
    'import.meta.vitest': 'undefined',
  };
}
