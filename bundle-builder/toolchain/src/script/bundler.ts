import fs from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import {
  type InputOptions,
  type OutputChunk,
  type OutputOptions,
  type Plugin,
  rolldown,
  type RolldownError,
  type SourceDescription,
} from 'rolldown';
import { isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import { placeOfText, Problem, SYNTAX_HINT } from '../problem.ts';
import type { Diagnostic, Place } from '../protocol.ts';
import { isDependency, packageFolderOf, packageOf } from '../resolver.ts';
import { isSheet } from '../style/sheets.ts';
import { definitions } from './environment.ts';
import { helperPath, JSX_HELPERS } from './jsx.ts';
import type { Loaded, Loader } from './loader.ts';
import { idOf } from './query.ts';

export const PAGE_TARGET = 'es2018';

/** What an app's bundler would define. */
const PAGE_DEFINES = {
  'process.env.NODE_ENV': '"production"',
  'process.env': '{}',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

export interface BundlePlan {
  input: string[];
  /** Packages to leave as imports. */
  externals: string[];
  /** Whether the code runs in a page as it is, with no bundler to come. */
  forPage?: boolean;
  /** Gives the specifier to use for one that was written. A leading slash means the workspace's root. */
  redirect?: (specifier: string, importer: string) => string;
  /** Gives a name to import a file by, if it is to be left out of the bundle. */
  share?: (specifier: string, file: string) => string | undefined;
  /** Told each module's imports, as paths in the workspace. */
  onModule?: (id: string, imports: string[], hasExports: boolean) => void;
}

/** Runs Rolldown with all resolving and loading in our hands, so that it reads nothing outside the library. */
export class Bundler {
  private readonly job: Job;
  private readonly loader: Loader;

  constructor(job: Job, loader: Loader) {
    this.job = job;
    this.loader = loader;
  }

  /** The chunks of each output. None if the library has a problem, which is then reported to the job. */
  async bundle(plan: BundlePlan, ...outputs: OutputOptions[]): Promise<OutputChunk[][]> {
    const build = await rolldown(
      this.options(
        plan,
        outputs.some(({ sourcemap }) => sourcemap),
      ),
    );
    try {
      const results: OutputChunk[][] = [];
      for (const output of outputs) {
        results.push((await build.generate(output)).output.filter((file) => file.type === 'chunk'));
        if (this.job.failed) return [];
      }
      return results;
    } catch (error) {
      const { errors } = error as { errors?: RolldownError[] };
      if (!errors || errors.some((cause) => cause.plugin)) throw error;
      // After one of our own problems, the bundler's are only its echoes.
      if (!this.job.failed) this.report(errors);
      return [];
    } finally {
      await build.close();
    }
  }

  /** The author cannot mend a file of ours. An error there is told against the file that lacks the export. */
  private report(errors: RolldownError[]): void {
    const diagnostics = errors.map((error) => this.diagnosticOf(error));
    const inLibrary = diagnostics.filter(({ file = '' }) => !file.startsWith('.nuthatch/') || isDependency(file));
    const hint = 'The index of a component must have the component as its default export.';
    const moved = diagnostics.map((one) => ({
      ...one,
      file: /by "(.*)"/.exec(one.message)?.[1],
      line: 1,
      column: undefined,
      hint,
    }));
    (inLibrary.length > 0 ? inLibrary : moved).forEach((diagnostic) => this.job.report(diagnostic));
  }

  private options(plan: BundlePlan, withMaps: boolean): InputOptions {
    const { legacyDecorators } = this.job.workspace.dialect;
    return {
      input: plan.input.map((file) => this.job.files.absolute(file)),
      cwd: this.job.files.root,
      platform: 'neutral',
      tsconfig: false,
      transform: {
        target: plan.forPage ? PAGE_TARGET : this.job.framework.moduleTarget,
        define: { ...definitions(this.job, plan.forPage), ...(plan.forPage && PAGE_DEFINES) },
        // Legacy decorators put a property on the prototype, which a class field of the same name would hide.
        assumptions: { setPublicClassFields: legacyDecorators },
        ...(legacyDecorators && {
          decorator: { legacy: true },
          typescript: { removeClassFieldsWithoutInitializer: true },
        }),
      },
      // Without a call to us for each: nearly every module imports Vue. For a page, we must see each `require` of it.
      external: this.leavesVueOut(plan) && !plan.forPage ? ['vue'] : [],
      // Of a package of a thousand icons, a page then loads those that are used.
      experimental: { attachDebugInfo: 'none', lazyBarrel: plan.forPage },
      // An inlined constant would hide that a component uses the module that has it.
      optimization: { inlineConst: false },
      plugins: [this.plugin(plan, withMaps)],
      onLog: (_level, log) => {
        if (log.code === 'NAMESPACE_CONFLICT') this.job.report({ ...this.diagnosticOf(log), severity: 'warning' });
      },
    };
  }

  private leavesVueOut(plan: BundlePlan): boolean {
    return plan.externals.includes('vue') && this.job.resolver.aliased('vue').length === 0;
  }

  private plugin(plan: BundlePlan, withMaps: boolean): Plugin {
    const { job, loader } = this;
    const own = (id: string): boolean => id.startsWith(`${job.files.root}/`);
    const leavesVueOut = this.leavesVueOut(plan);
    return {
      name: 'nuthatch',
      // A promise costs another call across to native code, so the hooks return none that they can avoid.
      resolveId: (specifier, importer, { kind }) => {
        if (importer === undefined) return specifier;
        if (specifier === 'vue' && leavesVueOut)
          return kind === 'require-call'
            ? job.files.absolute(this.fromWrapper(specifier))
            : { id: specifier, external: true };
        // The bundler's own helpers.
        if (!own(importer) || /^@oxc-project\/runtime\/helpers\/\w+$/.test(specifier)) return null;
        const from = job.files.relative(importer);
        const found = job.attemptNow(() => this.resolve(plan, specifier, from, kind === 'require-call'));
        if (found === undefined)
          return {
            id:
              plan.forPage || job.failed || job.framework.hostPackages.includes(packageOf(specifier) ?? '')
                ? specifier
                : job.resolver.fullySpecified(specifier, from),
            external: true,
          };
        const shared = isSheet(found) ? undefined : plan.share?.(plan.redirect?.(specifier, from) ?? specifier, found);
        if (shared !== undefined) return { id: shared, external: true };
        const manifest = packageFolderOf(found);
        return {
          id: job.files.absolute(found),
          packageJsonPath: manifest && job.files.absolute(`${manifest}/package.json`),
        };
      },
      load: (id) => {
        if (!own(id)) return null;
        const file = job.files.relative(id);
        const described = (loaded?: Loaded): SourceDescription => ({
          code: loaded?.code ?? '',
          map: withMaps ? loaded?.map : undefined,
          moduleType: loaded?.moduleType ?? 'js',
        });
        const known = loader.loaded(file);
        return known ? described(known) : job.attempt(() => loader.load(file)).then(described);
      },
      // A hook costs a call from native code for each module, so it is there only where it is needed.
      ...(plan.onModule && {
        moduleParsed: ({ id, importedIds, dynamicallyImportedIds, exports }) => {
          const imports = [...importedIds, ...dynamicallyImportedIds]
            .filter(own)
            .map((file) => job.files.relative(file));
          if (own(id)) plan.onModule?.(job.files.relative(id), imports, exports.length > 0);
        },
      }),
    };
  }

  /** Undefined for an import that stays an import. */
  private resolve(plan: BundlePlan, specifier: string, importer: string, byRequire: boolean): string | undefined {
    const { resolver, files, framework } = this.job;
    const redirected = plan.redirect?.(specifier, importer) ?? specifier;
    if (redirected !== specifier && redirected.startsWith('/')) return redirected.slice(1);
    if (JSX_HELPERS.includes(specifier)) {
      const helper = `.nuthatch/runtime/${specifier.replace('@vue/', '')}.${helperPath(specifier).endsWith('.mjs') ? 'mjs' : 'js'}`;
      files.add(helper, fs.readFileSync(helperPath(specifier), 'utf8'));
      return helper;
    }
    const portable = this.portableJsxRuntime(plan, specifier);
    if (portable) return portable;
    const [request = '', query = ''] = redirected.split('?');
    const isCode = !isSheet(request) && !isAsset(request) && query === '';
    try {
      const own = resolver.findOwn(request, importer);
      // A script tag for Vue gives no global for its JSX runtime.
      const isGlobal = !plan.forPage || !request.endsWith('/jsx-runtime');
      const name = packageOf(request) ?? '';
      if (!own && isCode && isGlobal && plan.externals.includes(name) && !resolver.hasOwnVersion(name, importer)) {
        if (byRequire && framework.hostPackages.includes(name)) return this.importing(request);
        return byRequire && plan.forPage ? this.fromWrapper(request) : undefined;
      }
      const found = own ?? resolver.find(request, importer, byRequire);
      if (found) return idOf(this.job, byRequire ? found : this.asEsModule(plan, found), query, byRequire);
      const respelt = resolver.findInOtherCase(request, importer);
      if (respelt) {
        const message = `'${specifier}' differs in case from ${respelt}`;
        const hint = 'Spell it as the file is spelt, or other tools will fail on Linux.';
        this.job.report({
          severity: 'warning',
          code: 'import-case',
          message,
          hint,
          ...placeOfText(importer, files.text(importer), specifier),
        });
        return idOf(this.job, respelt, query, byRequire);
      }
      // Packages often try for optional modules, or for Node's own, and go on without them.
      if (isDependency(importer) && byRequire) return undefined;
      throw resolver.notFound(specifier);
    } catch (error) {
      throw error instanceof Problem ? error.at(placeOfText(importer, files.text(importer), specifier)) : error;
    }
  }

  /**
   * Many React packages publish each file twice, in `lib/` as CommonJS and in `es/`. Their users import either, and the
   * UMD file would have both copies, each with its own state.
   */
  private asEsModule(plan: BundlePlan, file: string): string {
    const { files, framework } = this.job;
    const folder = packageFolderOf(file);
    if (!folder || !plan.forPage || !framework.hostPackages.some((name) => plan.externals.includes(name))) return file;
    const twin = file.replace(`${folder}/lib/`, `${folder}/es/`);
    return twin.endsWith('.js') && files.exists(twin) ? twin : file;
  }

  /** A module that stands for a `require` of a host package. Neither an ES module nor a page has that function. */
  private importing(specifier: string): string {
    const file = `.nuthatch/runtime/required-${specifier.replace(/\W/g, '-')}.js`;
    const from = JSON.stringify(specifier);
    this.job.files.add(file, `export * from ${from};\nexport { default } from ${from};\n`);
    return file;
  }

  /**
   * A module that stands for a `require` of a peer in the UMD file. It gives just what the wrapper was given, such as
   * Vue 2's constructor: in an .mjs file, that is the default import.
   */
  private fromWrapper(specifier: string): string {
    const file = `.nuthatch/runtime/required-${specifier.replace(/\W/g, '-')}.mjs`;
    this.job.files.add(
      file,
      `import whole from ${JSON.stringify(specifier)};\nexport { whole as 'module.exports' };\n`,
    );
    return file;
  }

  /** A script tag gives no global for the runtime, and a copy of one version's does not work with another version. */
  private portableJsxRuntime(plan: BundlePlan, specifier: string): string | undefined {
    const { files, framework, workspace } = this.job;
    const { portableJsxRuntime, jsxImportSource = '' } = framework;
    const isNeeded = plan.externals.includes(jsxImportSource) && (plan.forPage || workspace.dialect.jsx.createElement);
    if (!portableJsxRuntime || !isNeeded || specifier.replace(/\.js$/, '') !== `${jsxImportSource}/jsx-runtime`)
      return undefined;
    const file = `.nuthatch/runtime/${portableJsxRuntime}`;
    files.add(file, fs.readFileSync(new URL(`hosts/${portableJsxRuntime}`, import.meta.url), 'utf8'));
    return file;
  }

  private diagnosticOf(error: Pick<RolldownError, 'code' | 'message' | 'id' | 'loc'>): Diagnostic {
    const { files } = this.job;
    const [headline = ''] = stripVTControlCharacters(error.message).split('\n');
    const message = headline.replace(/^\[\w+\] (Error: |Warning: )?/, '');
    const file = error.id ?? error.loc?.file;
    const place: Place =
      file !== undefined && files.contains(file)
        ? this.loader.originalPlace(files.relative(file), error.loc?.line ?? 1, error.loc?.column ?? 0)
        : {};
    const [code, hint] = KNOWN_ERRORS[error.code ?? ''] ?? ['compile-error', 'Change the code at this place.'];
    if (code === 'missing-export' && isSheet(/by "(.*)"/.exec(message)?.[1] ?? ''))
      return { severity: 'error', code, message, hint: SHEET_EXPORT_HINT, ...place };
    return { severity: 'error', code, message, hint, ...place };
  }
}

const SHEET_EXPORT_HINT = 'For its class names, call the file *.module.css. For its text, add ?inline to the import.';

const KNOWN_ERRORS: Record<string, [code: string, hint: string]> = {
  PARSE_ERROR: ['syntax-error', SYNTAX_HINT],
  JSON_PARSE: ['syntax-error', SYNTAX_HINT],
  MISSING_EXPORT: [
    'missing-export',
    'Export it from that file. If it is a type, write "export type" or "import type".',
  ],
  NAMESPACE_CONFLICT: ['export-conflict', 'Rename one of the two exports.'],
};
