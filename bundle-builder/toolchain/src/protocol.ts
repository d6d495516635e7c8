// The messages between Java and the worker. Their twins are the records in dev.nuthatch.bundle.toolchain.
// Every path is relative to the workspace's root, unless it says otherwise.

import type { Operation } from './operations.ts';

export interface Workspace {
  /** Absolute. Holds the library's files as UTF-8, and its dependencies in node_modules. */
  root: string;
  packageName: string;
  /** The folder of the library's package.json. */
  packageFolder: string;
  aliases: Record<string, string[]>;
  sassPrelude: string[];
  /** The packages that the library may import. */
  declaredPackages: string[];
  dialect: Dialect;
  /** The lowest version in a Vue 2 library's peer range. */
  oldestVue2: string | null;
  /** Java's Bundling describes the fields. */
  bundling: {
    define: Record<string, string>;
    additionalData: Record<string, string>;
    loadPaths: string[];
    tools: ('TAILWIND_4' | 'LESS_3' | 'INLINE_CSS')[];
  };
}

/** Java's Dialect describes the fields. */
export interface Dialect {
  framework: 'vue2' | 'vue3' | 'react';
  jsx: Record<string, boolean | string>;
  jsxImportSource: string | null;
  legacyDecorators: boolean;
  customElements: string[];
  browsers: string[];
  svgAsText: boolean;
}

/** Tells the worker which of the files that it has read are still the same. */
export interface Snapshot {
  /** Differs when files come or go, or the dependencies change. */
  shape: string;
  build: string;
  /** The build before this one in the workspace, and the files that differ from it. */
  previousBuild: string;
  changed: string[];
}

export interface Request {
  id: number;
  workspace: Workspace;
  snapshot: Snapshot;
  operation: Operation;
  input: unknown;
}

export type Answer =
  | {
      result: unknown;
      diagnostics: Diagnostic[];
      /** Every file that was read or looked for. */
      touched: string[];
      missingPackages: string[];
      reused: number;
      computed: number;
    }
  | { crash: string };

export interface Place {
  file?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
}

export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  hint?: string | undefined;
}

export interface CompileInput {
  /** The folder of the generated entries, which are written to the top of each format's folder. */
  entryFolder: string;
  rootEntry: string;
  entries: string[];
  /** Sheets to compile besides those that scripts import. */
  sheets: string[];
  /** Sheets to compile each by itself. One that fails is left out with a warning. */
  standaloneSheets: string[];
  /** Packages that the ESM and CommonJS files import. Any other is copied in. */
  externals: string[];
  /** Whether CommonJS and UMD also export each field of the default export, as a hand-written entry's users expect. */
  spreadDefault: boolean;
  umd: { name: string; fileStem: string; globals: Record<string, string> };
  /** For demos alone, which need to know the modules and the sheets and have no use for the files. */
  graphOnly: boolean;
}

export interface CompileResult {
  /** By path below dist. */
  files: Record<string, string>;
  modules: Module[];
  sheets: Sheet[];
  /** The sheet that each of the input's sheets resolved to. */
  resolvedSheets: Record<string, string>;
  /** The finished CSS of each standalone sheet. */
  standaloneCss: Record<string, string>;
  /** Every file that was read, also for a worker's script, a sheet imported as text or a block with `src`. */
  read: string[];
}

export interface Module {
  id: string;
  imports: string[];
  /** The modules that its output imports: re-exports are seen through, and unused imports are gone. */
  uses: string[];
  /** Those of them that it takes a value from. */
  references: string[];
  sheets: string[];
  exports: string[];
  /** Its file in each format's folder, without the extension. Absent if none of its code is needed. */
  output?: string | undefined;
  /** Whether it must run even if an app uses none of its exports. */
  effectful: boolean;
  hasExports: boolean;
  /** Whether it is a script of the library with a statement, such as a call, that may change something when it loads. */
  acts: boolean;
}

export interface Sheet {
  id: string;
  /** Its top-level statements as plain CSS. */
  rules: string[];
  /** Sheets that it imports as CSS, and that are not in its rules. */
  imports: string[];
  /** Every file that went into it. */
  sources: string[];
}

/** A prefixed and minified sheet, in the parts that are needed to join it to others. */
export interface FinishedSheet {
  /** Its imports of other servers' sheets, as whole statements. */
  imports: string[];
  namespaces: string[];
  /** The cascade layers that it declares, in order, and how many of them are declared by the end of its imports. */
  layers: string[];
  layersBeforeImports: number;
  rules: string;
}

/** What a file of the package holds. The last three fields are a declaration file's. */
export interface FileFacts {
  imports: { specifier: string; names: string[]; required?: boolean }[];
  leftovers: Leftover[];
  /** With `*` if any name may be imported. */
  exports: string[];
  /** The specifiers of its `export *`. */
  reexports: string[];
  globals: string[];
}

/** Something that has no meaning in a published file. Java's `Leftover.Kind` explains each kind. */
export interface Leftover {
  kind:
    | 'bundler-feature'
    | 'computed-import'
    | 'constant'
    | 'css-plugin'
    | 'global'
    | 'namespace'
    | 'require'
    | 'type'
    | 'variable'
    | 'vue-export';
  text: string;
}

export type PackageFile = 'found' | 'esm-only' | 'missing' | 'not-installed';

export interface LockfileInput {
  file: string;
  /** The library's folder, from that of the lockfile. */
  importer: string;
}

/** Dependencies map the name that is imported to a package's id, or to a range if the lockfile has no package for it. */
export interface LockedGraph {
  packages: Record<string, LockedPackage>;
  /** By name, or for Yarn by `name@range`: what the library itself gets. */
  direct: Record<string, string>;
}

export interface LockedPackage {
  name: string;
  /** Its URL, if it is not from a registry. */
  version: string;
  /** Without peers, and without optional packages that are known to be for one platform: none is ever run. */
  dependencies: Record<string, string>;
  /** Optional packages that may be for one platform. */
  optional: Record<string, string>;
}

export interface DeclareInput {
  modules: string[];
  /** Declaration files that no module imports. */
  ambient: string[];
}

export interface Declarations {
  /** By the name of the module, without an extension. */
  files: Record<string, string>;
  /** Those that the root entry must import, because they declare globals. */
  ambient: string[];
  /** The hand-written ones that have a default export. */
  withDefault: string[];
}

export interface Demo {
  id: string;
  file: string;
  line: number;
  /** Null if the demo is the whole file. */
  source: string | null;
  /** The export to render, if the file is one of stories. */
  story?: string | null;
}

/** What the docs give every demo. Java's `DemoSetup` describes each field. */
export interface DemoSetup {
  folder: string;
  scripts: { file: string; kind: 'setup' | 'theme' | 'preview' }[];
  styles: string[];
  components: Record<string, string>;
  aliases: Record<string, string>;
  publicFolders: string[];
  tailwindConfig: string | null;
}

export interface DemosInput {
  demos: Demo[];
  rootEntry: string;
  /** What each import of the library leads to, by its own name or by a path with a leading slash. */
  ownModules: Record<string, string>;
  /** What the runtime has, and so is not copied into a demo. */
  sharedModules: string[];
  sharedSheets: string[];
  sharedPackages: string[];
  /** Whether demos in Markdown were written only to be read, so that their slips are to be mended. */
  snippets: boolean;
  setsLocale: boolean;
  /** The class of the `DemoBlock` wrapper. */
  blockClass: string;
  /** The class of the section around each demo, if the library's own site has one. */
  sectionClass: string | null;
  /** Where the library's package is unpacked, if it was given rather than compiled. */
  givenFolder: string | null;
  setup: DemoSetup;
}
