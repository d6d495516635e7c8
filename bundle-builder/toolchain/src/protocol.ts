// The messages between Java and the worker. Their twins are the records in dev.nuthatch.bundle.toolchain.
// Every path is relative to the workspace's root, unless it says otherwise.

export interface Workspace {
  /** Absolute. Holds the library's files as UTF-8, and its dependencies in node_modules. */
  root: string;
  packageName: string;
  aliases: Record<string, string[]>;
  sassPrelude: string[];
  /** The packages that the library may import. */
  declaredPackages: string[];
  dialect: Dialect;
}

/** Java's Dialect describes the fields. */
export interface Dialect {
  vue2: boolean;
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

export type Request = { id: number; workspace: Workspace; snapshot: Snapshot } & (
  | { operation: 'compile'; input: CompileInput }
  | { operation: 'compileDemos'; input: DemosInput }
  | { operation: 'declare'; input: DeclareInput }
  | { operation: 'describe'; input: string[] }
  | { operation: 'finishStyles'; input: Record<string, string> }
);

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
}

export interface Module {
  id: string;
  imports: string[];
  /** The modules that its output imports: re-exports are seen through, and unused imports are gone. */
  uses: string[];
  sheets: string[];
  exports: string[];
  /** Its file in each format's folder, without the extension. Absent if none of its code is needed. */
  output?: string | undefined;
  /** Whether it must run even if an app uses none of its exports. */
  effectful: boolean;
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
}

export interface Demo {
  id: string;
  file: string;
  line: number;
  /** Null if the demo is the whole file. */
  source: string | null;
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
}

export interface Member extends Place {
  name: string;
  description?: string | undefined;
}

export interface Prop extends Member {
  type?: string | undefined;
  values: string[];
  defaultValue?: string | undefined;
  required: boolean;
}

export interface ComponentFacts {
  name?: string | undefined;
  /** False for a plugin or a plain object. */
  renderable: boolean;
  props: Prop[];
  events: Member[];
  slots: Member[];
  methods: Member[];
  /** The kinds of member that could not all be read. */
  unknown: string[];
}
