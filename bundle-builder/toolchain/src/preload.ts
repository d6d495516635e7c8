import { setImmediate } from 'node:timers/promises';

/** What nearly every build needs, in the order in which it does. */
const TOOLS = [
  () => import('./types/declare.ts'),
  () => import('sass-embedded'),
  () => import('autoprefixer'),
  () => import('esbuild'),
];

/** Loads compilers while Java still reads the library, and until there is other work. */
export async function preload(isIdle: () => boolean): Promise<void> {
  for (const load of TOOLS) {
    await setImmediate();
    if (isIdle()) await load();
  }
}
