import type { Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { dataUrl } from '../asset.ts';
import type { Job } from '../job.ts';
import { placeOfText, Problem } from '../problem.ts';
import type { Diagnostic, Place } from '../protocol.ts';
import { type Import, importsOf } from './imports.ts';
import type { Locator } from './locate.ts';

/** Not a file of the library: a URL with a scheme or a host, a path on the app's own server, or a fragment. */
const FOREIGN = /^([a-z][\w+.-]*:|[/#]|$)/i;

export interface LocalImport extends Import {
  file: string;
  place: Place;
}

/** Resolves the `@import`s and `url()`s that are left in a sheet once it is plain CSS. */
export class References {
  readonly assets: string[] = [];
  readonly warnings: Diagnostic[] = [];
  private readonly job: Job;
  private readonly locator: Locator;
  private readonly sources: string[];

  /** `sources` are the files that went into the sheet. A reference is relative to the one that has it. */
  constructor(job: Job, locator: Locator, sources: string[]) {
    this.job = job;
    this.locator = locator;
    this.sources = sources;
  }

  inlineAssets(root: Root): void {
    root.walkAtRules(/^charset$/i, (rule) => void rule.remove());
    root.walkDecls((declaration) => {
      if (/url\(|image-set\(/i.test(declaration.value)) declaration.value = this.withAssets(declaration.value);
    });
  }

  /** The imports of the library's own sheets and its dependencies'. Those of other servers stay where they are. */
  localImports(root: Root): LocalImport[] {
    const found: LocalImport[] = [];
    for (const one of importsOf(root)) {
      const { reference } = one;
      const previous = found.at(-1);
      if (!FOREIGN.test(reference)) {
        const { file, place } = this.find(reference, (base) => [base, `${base}.css`]);
        if (file === undefined)
          throw this.job.resolver.notFound(reference.includes('/') ? reference : `./${reference}`).at(place);
        found.push({ ...one, file, place });
      } else if (previous && !one.conditions.some(({ name }) => name === 'layer')) {
        this.warnings.push({
          severity: 'warning',
          code: 'import-order',
          message: `In the published sheet '${reference}' comes before '${previous.reference}', as CSS demands of an import`,
          hint: 'Import it first, or into a layer, so that the order is the one that you see.',
          ...this.placeOf(reference).place,
        });
      }
    }
    return found;
  }

  private withAssets(value: string): string {
    const parsed = parseValue(value).walk((node) => {
      if (node.type !== 'function') return;
      if (/^url$/i.test(node.value) && node.nodes[0]) this.inlineAsset(node.nodes[0]);
      if (/image-set$/i.test(node.value))
        node.nodes.filter(({ type }) => type === 'string').forEach((one) => this.inlineAsset(one));
    });
    return parsed.toString();
  }

  private inlineAsset(argument: { value: string }): void {
    if (FOREIGN.test(argument.value)) return;
    const [reference = ''] = argument.value.split(/[?#]/);
    const { file, place } = this.find(reference, (base) => [base, base.replaceAll('%20', ' ')]);
    if (file === undefined) {
      const hint = 'Check the path and its case. The URL is published as it is.';
      this.warnings.push({
        severity: 'warning',
        code: 'missing-asset',
        message: `Cannot find '${reference}'`,
        hint,
        ...place,
      });
    } else {
      this.assets.push(file);
      argument.value = dataUrl(this.job.files, file) + (/#\w.*/.exec(argument.value)?.[0] ?? '');
    }
  }

  /** The files that may have the reference, likeliest first, and its place in that one. */
  private placeOf(reference: string): { origins: string[]; place: Place } {
    const text = (file: string): string => (this.job.files.exists(file) ? this.job.files.text(file) : '');
    const origins = [...this.sources.filter((file) => text(file).includes(reference)), ...this.sources.slice(0, 1)];
    const [first = ''] = origins;
    return { origins, place: placeOfText(first, text(first), reference) };
  }

  private find(reference: string, spellings: (base: string) => string[]): { file: string | undefined; place: Place } {
    const { origins, place } = this.placeOf(reference);
    try {
      return {
        file: origins
          .values()
          .map((origin) => this.locator.find(reference, origin, spellings))
          .find(Boolean),
        place,
      };
    } catch (error) {
      throw error instanceof Problem ? error.at(place) : error;
    }
  }
}
