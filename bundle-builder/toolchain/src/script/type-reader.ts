import { createRequire } from 'node:module';
import { invalidateTypeCache, registerTS } from '@vue/compiler-sfc';
import type { Job } from '../job.ts';

export interface TypeFiles {
  fileExists: (file: string) => boolean;
  readFile: (file: string) => string | undefined;
}

let current: TypeFiles | undefined;

// TypeScript is loaded only when a prop's type comes through an alias or from a package. The JSX plugin cannot be
// given a file system, and Vue then takes TypeScript's, so that one is ours too.
registerTS(() => {
  const sys = {
    fileExists: (file: string) => current?.fileExists(file) ?? false,
    readFile: (file: string) => current?.readFile(file),
  };
  return new Proxy(createRequire(import.meta.url)('typescript'), {
    get: (typescript, key) => (key === 'sys' ? sys : typescript[key]),
  });
});

/** Runs a compiler that follows imported types, letting it read only the library, and notes what it reads. */
export function readingTypes<T>(job: Job, file: string, inputs: Set<string>, compile: (files: TypeFiles) => T): T {
  const fileExists = (path: string): boolean => {
    if (!job.files.contains(path)) return false;
    inputs.add(job.files.relative(path));
    return job.files.exists(path);
  };
  current = { fileExists, readFile: (path) => (fileExists(path) ? job.files.text(path) : undefined) };
  try {
    return compile(current);
  } catch (error) {
    // A type may come from a package that is declared but not yet installed.
    for (const [, specifier = ''] of job.files.text(file).matchAll(/\bfrom\s*['"]([\w@][^'"]*)/g))
      job.resolver.find(specifier, file);
    throw error;
  } finally {
    current = undefined;
    // Vue keeps parsed types by path alone, and the next build may have other content there.
    for (const input of [...inputs, file]) invalidateTypeCache(job.files.absolute(input));
  }
}
