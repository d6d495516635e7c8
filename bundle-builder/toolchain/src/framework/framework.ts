import type { PluginItem } from '@babel/core';
import type { SFCDescriptor } from '@vue/compiler-sfc';
import type { DemoKit } from '../demo/kit.ts';
import type { Job } from '../job.ts';
import type { Diagnostic } from '../protocol.ts';
import type { Transformed } from '../script/jsx.ts';

/** The variable in which a compiled component has its options. */
export const SELF = '_sfc_main';

export interface CompiledScript extends Transformed {
  language: string;
  /** Reported if the component is part of the package, and not if only a demo uses it. */
  warnings?: Diagnostic[];
}

/** Everything that differs from one framework to another. Java's `Framework` is its twin. */
export interface Framework {
  /** The syntax level of the ESM and CommonJS files. An app's bundler lowers it further for its own browsers. */
  moduleTarget: string;
  /** Whether templates follow the rules of the parser that splits a single-file component into blocks. */
  parsesTemplates: boolean;
  compileComponent(job: Job, file: string, sfc: SFCDescriptor, id: string, inputs: Set<string>): CompiledScript;
  /** Code that gives a compiled component the class names of its module styles, which come as JSON. */
  cssModulesCode(classes: string): string;
  /** Applies `scoped` and `v-bind()`, if the shared compiler does not do that in this framework's way. */
  scopeStyle?(file: string, css: string, id: string, scoped: boolean): string;
  /** Whether a `.js` file is to be compiled as JSX. */
  hasJsxInScripts(code: string): boolean;
  /** The package whose `jsx-runtime` JSX is compiled to call, unless the library names another. */
  jsxImportSource?: string;
  /** The Babel transform for JSX that has no such runtime. */
  jsxTransform(job: Job, code: string): { presets?: PluginItem[]; plugins?: PluginItem[] };
  /** A file in `script/hosts/` that stands in for the JSX runtime where the framework's own cannot be imported. */
  portableJsxRuntime?: string;
  /**
   * The framework's packages, if they are CommonJS. Other packages `require` them, and their files are imported just as
   * they are written, since the paths differ between versions.
   */
  hostPackages: string[];
  /** The first change to each of the library's scripts, for what the usual builds of such libraries allow. */
  prepareScript?(job: Job, file: string, code: string): string;
  /** The last change to each published ES module. */
  finishModule?(code: string): string;
  /** Whether CSS values are respelt. Vue's are not, so that a released tag still builds to the same bytes. */
  minifiesCssValues?: boolean;
  /** More options for TypeScript, as in tsconfig.json. */
  typescriptOptions: object;
  /** Whether Vue's language tools know a component with no `<script setup>`. */
  hasLanguageTools: boolean;
  demos: DemoKit;
  /** The file in `demo/hosts/` whose `storyComponent` renders one of Storybook's stories. */
  storyRenderer: string;
  /** The file in `demo/hosts/` that lets a demo's components have a `template` option. */
  templateCompiler: string;
  /** Whether the demos' copy of the framework can be bundled apart from the library, and so be cached. */
  bundlesApart: boolean;
}
