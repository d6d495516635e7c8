import type { Compiler, Exports, Host, Modules, StyleBlock } from './framework.ts';
import type { Edit } from './messages.ts';

/** A demo as the build made it. bundle-builder's `EditableLoader` describes the extra exports. */
export interface BuiltDemo {
  css: string;
  exports: {
    default?: unknown;
    __imports?: Record<string, () => unknown>;
    __styles?: { scope: string; ranges: [start: number, end: number][] };
  };
  /** What its script threw. */
  error?: unknown;
}

/** Variables, interpolation, mixins, at-rules of Sass and Tailwind, and selectors such as `&-item`. */
const NEEDS_PREPROCESSOR =
  /\$[\w-]|[#@]\{|&[\w-]|@(?!(media|supports|container|layer|keyframes|font-face|property)\b)[\w-]|^\s*[.#][\w-]+(\(.*\))?\s*;/m;

/** Compiles each edit of a demo and shows it. After an edit that does not compile, the last good one stays. */
export class EditedDemo {
  private readonly built: BuiltDemo;
  private readonly modules: Modules;
  private readonly host: Host;
  private readonly onError: (error: unknown) => void;
  private readonly compiler: Promise<Compiler>;
  private readonly sheet = document.head.appendChild(document.createElement('style'));
  private mountings = 0;

  constructor(built: BuiltDemo, modules: Modules, host: Host, compilerUrl: string, onError: (error: unknown) => void) {
    this.built = built;
    this.modules = modules;
    this.host = host;
    this.onError = onError;
    this.compiler = loadCompiler(compilerUrl);
    this.showBuilt();
  }

  async show({ original, source, styleNotice }: Edit): Promise<void> {
    try {
      const compiler = await this.compiler;
      dispatchEvent(new Event('nuthatch-retry'));
      if (source === original) return this.showBuilt();
      const { default: before, __styles: { scope = 'edited' } = {} } = this.built.exports;
      const component = compiler.component(
        this.withPublicFiles(source),
        scope,
        (specifier) => this.require(specifier),
        before,
      );
      this.sheet.textContent = this.css(compiler, original, source, scope, styleNotice);
      this.host.showDemo(component, ++this.mountings);
    } catch (error) {
      this.onError(error);
    }
  }

  private showBuilt(): void {
    const { css, exports, error } = this.built;
    this.sheet.textContent = css;
    this.host.showDemo(exports.default, ++this.mountings);
    if (error !== undefined) this.onError(error);
  }

  /** The CSS that the demo imports, and then its blocks. One that is unchanged keeps the rules that the build gave it. */
  private css(compiler: Compiler, original: string, source: string, scope: string, notice: string): string {
    const { css, exports } = this.built;
    const ranges = exports.__styles?.ranges ?? [];
    const imported = [...ranges]
      .sort(([a], [b]) => b - a)
      .reduce((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), css);
    const before = compiler.styleBlocks(original).map((block) => JSON.stringify(block));
    const blocks = compiler.styleBlocks(source).map((block, index) => {
      const unchanged = ranges[before.indexOf(JSON.stringify(block))];
      if (unchanged) return css.slice(...unchanged);
      const plain = asPlainCss(block);
      if (plain) return compiler.css(plain, scope);
      this.onError(new Error(notice));
      return css.slice(...(ranges[index] ?? [0, 0]));
    });
    return [imported, ...blocks].join('\n');
  }

  /** The build has turned the URL of each file in the docs' public folder into an import. */
  private withPublicFiles(source: string): string {
    const specifiers = Object.keys(this.built.exports.__imports ?? {});
    return source.replace(
      /(?<=\s(?:src|poster)=")\/[^"]+/g,
      (url) => specifiers.find((one) => one.endsWith(url)) ?? url,
    );
  }

  private require(specifier: string): unknown {
    const { library, libraryNames, modules } = this.modules;
    const imports = this.built.exports.__imports ?? {};
    const packages = {
      ...modules,
      ...Object.fromEntries(libraryNames.map((name) => [name, library])),
      ...this.host.packages,
    };
    const whole = Object.hasOwn(packages, specifier) ? { __esModule: true, ...packages[specifier] } : undefined;
    if (Object.hasOwn(this.host.packages, specifier)) return whole;
    const found = whole ?? (Object.hasOwn(imports, specifier) ? imports[specifier]?.() : undefined);
    if (found === undefined) {
      const known = new Set([...Object.keys(this.host.packages), ...libraryNames.slice(0, 1), ...Object.keys(imports)]);
      throw new Error(`'${specifier}' cannot be imported here. This demo can import ${[...known].join(', ')}`);
    }
    return (found as Exports).__esModule && !(found instanceof Promise) ? strict(found as Exports, specifier) : found;
  }
}

/** A name that a module lacks is an error, as it is with a real import. */
function strict(exports: Exports, specifier: string): Exports {
  return new Proxy(exports, {
    get(target, name) {
      if (typeof name === 'symbol' || name in target || /^(__|then$|toJSON$)/.test(name))
        return Reflect.get(target, name);
      throw new Error(`'${specifier}' has no export ${name} that this demo can use`);
    },
  });
}

/** Browsers know nesting, so SCSS or Less that uses nothing more is CSS too. Undefined for any other block. */
function asPlainCss(block: StyleBlock): StyleBlock | undefined {
  if (block.needsBuild || !/^(css|postcss|scss|less)$/.test(block.language)) return undefined;
  if (/^(css|postcss)$/.test(block.language)) return /@(apply|reference)\b/.test(block.content) ? undefined : block;
  const content = block.content.replace(/(^|\s)\/\/.*/g, '$1');
  return NEEDS_PREPROCESSOR.test(content) ? undefined : { ...block, content };
}

function loadCompiler(src: string): Promise<Compiler> {
  return new Promise((resolve, reject) => {
    const onload = (): void => resolve((window as unknown as { nuthatchCompiler: Compiler }).nuthatchCompiler);
    const onerror = (): void => reject(new Error('The compiler could not be loaded'));
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
}
