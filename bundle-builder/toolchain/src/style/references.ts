import type { AtRule, Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { dataUrl } from '../asset.ts';
import type { Job } from '../job.ts';
import { placeOfText, Problem } from '../problem.ts';
import type { Diagnostic, Place } from '../protocol.ts';
import type { Locator } from './locate.ts';

/** Not a file of the library: a URL with a scheme or a host, a path on the app's own server, or a fragment. */
const FOREIGN = /^([a-z][\w+.-]*:|[/#]|$)/i;

/** Resolves the `@import`s and `url()`s that are left in a sheet once it is plain CSS. */
export class References {
  readonly imports: string[] = [];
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

  resolve(root: Root): void {
    root.walkAtRules(/^(import|charset)$/, (rule) => {
      if (rule.name === 'charset') rule.remove();
      else this.takeImport(rule);
    });
    root.walkDecls((declaration) => {
      if (/url\(/i.test(declaration.value)) declaration.value = this.inlineAssets(declaration.value);
    });
  }

  private takeImport(rule: AtRule): void {
    const [target, ...conditions] = parseValue(rule.params).nodes.filter((node) => node.type !== 'space');
    const reference = (target?.type === 'function' ? target.nodes[0]?.value : target?.value) ?? '';
    if (FOREIGN.test(reference)) return;
    const { file, place } = this.find(reference, (base) => [base, `${base}.css`]);
    if (file === undefined)
      throw this.job.resolver.notFound(reference.includes('/') ? reference : `./${reference}`).at(place);
    if (conditions.length > 0) {
      const hint = 'Put the @media, @supports or @layer rule inside the imported sheet.';
      throw new Problem('style-error', `The import of '${reference}' has a condition`, hint, place);
    }
    this.imports.push(file);
    rule.remove();
  }

  private inlineAssets(value: string): string {
    const parsed = parseValue(value).walk((node) => {
      const argument = node.type === 'function' && node.value.toLowerCase() === 'url' ? node.nodes[0] : undefined;
      if (!argument || FOREIGN.test(argument.value)) return;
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
    });
    return parsed.toString();
  }

  private find(reference: string, spellings: (base: string) => string[]): { file: string | undefined; place: Place } {
    const text = (file: string): string => (this.job.files.exists(file) ? this.job.files.text(file) : '');
    const origins = [...this.sources.filter((file) => text(file).includes(reference)), ...this.sources.slice(0, 1)];
    const [first = ''] = origins;
    const place = placeOfText(first, text(first), reference);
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
