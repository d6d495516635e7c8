import path from 'node:path';
import { parseEnv } from 'node:util';
import type { Job } from '../job.ts';

const LIBRARY_MODE = { MODE: 'production', PROD: true, DEV: false, SSR: false, BASE_URL: '/' };

/** `import.meta.env`, as in a production build of Vite: the mode, and the `VITE_` variables of the library's files. */
function environmentOf({ files, workspace }: Job): Record<string, unknown> {
  const variables = ['.env', '.env.production']
    .map((name) => path.join(workspace.packageFolder, name))
    .filter((file) => files.exists(file))
    .flatMap((file) => Object.entries(parseEnv(files.text(file))))
    .filter(([name]) => /^VITE_\w+$/.test(name));
  return { ...Object.fromEntries(variables), ...LIBRARY_MODE };
}

/** The code that stands for the library's build constants, `import.meta.env`, and what only a development server has. */
export function definitions(job: Job, forPage = false): Record<string, string> {
  const environment = environmentOf(job);
  // The bundler does not look for one definition inside another.
  const own = Object.entries(job.workspace.bundling.define).map(([name, code]) => [
    name,
    forPage ? code.replaceAll('process.env.NODE_ENV', '"production"') : code,
  ]);
  return {
    ...Object.fromEntries(
      Object.entries(environment).map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]),
    ),
    'import.meta.env': JSON.stringify(environment),
    'import.meta.hot': 'undefined',
    'import.meta.vitest': 'undefined',
    ...Object.fromEntries(own),
  };
}
