import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

/** With `import`, Node would first scan its nine megabytes twice for their exports. */
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
