// What these files import is the library's own Vue or React, which is installed beside its sources.

declare module 'vue' {
  // eslint-disable-next-line vue/prefer-import-from-vue -- this declares it
  export * from '@vue/runtime-dom';
  /** Vue 2's constructor. */
  const Vue: { mixin(options: object): void };
  export default Vue;
}

declare module 'vue/dist/vue.esm.js' {
  const Vue: { compile(template: string): object };
  export default Vue;
}

declare module 'vue/dist/vue.esm-bundler.js' {
  export const compile: unknown;
}

declare module 'react' {
  export const createElement: import('../react-boundary.ts').CreateElement;
  export function createContext(initial: unknown): unknown;
  export function useState<T>(initial: T): [T, (next: T | ((now: T) => T)) => void];
}

/** The shared script's, as far as these files use it. */
declare const nuthatchDemos: Pick<import('../context.ts').DemoContext, 'setUp' | 'preview' | 'darkTheme'>;
