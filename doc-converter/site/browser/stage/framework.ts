import type { Scene } from './messages.ts';

export type Exports = Record<string, unknown>;

/** What bundle-builder's runtime.js puts in `window.nuthatchModules`. */
export interface Modules {
  framework: string;
  /** For Vue. */
  vue?: Exports;
  router?: Exports;
  /** For React. */
  react?: Exports;
  dom?: Exports;
  library: Exports;
  /** Other modules that demos share, by specifier or by path. */
  modules: Record<string, Exports>;
  /** The specifiers that mean the library. */
  libraryNames: string[];
}

/** A scene's component with its real values. */
export interface Rendering extends Pick<Scene, 'name' | 'tag' | 'slots'> {
  props: Record<string, unknown>;
  listeners: Record<string, (...values: unknown[]) => void>;
}

/** The style of the box around a playground's component. */
export const CENTERED = { display: 'grid', gridTemplateColumns: '100%', alignContent: 'center', minHeight: '88px' };

/** The one component that a live frame mounts. It shows whatever it was given last. */
export interface Host {
  component: object;
  /** Content with a new `key` is mounted anew. */
  showDemo(component: unknown, key: number): void;
  showComponent(rendering: Rendering, key: number): void;
  /** Undefined if the library has no such component. `model` is set if it names its own two-way binding. */
  find(name: string, tag: string): { model?: { prop: string; event: string } | undefined } | undefined;
  /** The new value of a prop, from the arguments of the event that updates it. Without this, it is the first. */
  boundValue?(prop: string, values: unknown[]): unknown;
  /** The framework's modules by specifier. */
  packages: Record<string, Exports>;
}

export interface StyleBlock {
  content: string;
  language: string;
  scoped: boolean;
  /** Whether it is a CSS module, or lies in another file. Only the build can compile either. */
  needsBuild: boolean;
}

/** What a compiler's script puts in `window.nuthatchCompiler`. Each function throws an error that is meant for the reader. */
export interface Compiler {
  /** `id` scopes the styles, and `built` is the demo as it was before the edit. */
  component(source: string, id: string, require: (specifier: string) => unknown, built: unknown): unknown;
  styleBlocks(source: string): StyleBlock[];
  css(block: StyleBlock, id: string): string;
}
