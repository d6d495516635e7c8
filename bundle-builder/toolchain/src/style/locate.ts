import path from 'node:path';
import { outsideLibrary } from '../files.ts';
import type { Job } from '../job.ts';
import { packageOf } from '../resolver.ts';

/** Finds what a sheet refers to. Unlike in a script, a bare name is tried as a relative path first. */
export class Locator {
  private readonly job: Job;
  private readonly inputs: Set<string>;

  /** Every path that is tried is added to `inputs`, because a file that appears there changes the result. */
  constructor(job: Job, inputs: Set<string>) {
    this.job = job;
    this.inputs = inputs;
  }

  /** `spellings` gives the files that a path may mean, such as a Sass partial. */
  find(reference: string, from: string, spellings = (base: string): string[] => [base]): string | undefined {
    const { files, resolver } = this.job;
    const name = reference.replace(/^~(?!\/)|^pkg:/, '');
    const beside = path.isAbsolute(name) ? name : path.join(path.dirname(from), name);
    if (!files.contains(beside)) throw outsideLibrary(reference);
    const elsewhere = this.job.workspace.bundling.loadPaths.map((folder) => path.join(folder, name));
    const near = this.firstOf([beside, ...resolver.aliased(name), ...elsewhere].flatMap(spellings));
    const dependency = packageOf(name);
    if (near !== undefined || dependency === undefined) return near;
    this.inputs.add(`node_modules/${dependency}/package.json`);
    if (!resolver.isInstalled(dependency)) return undefined;
    const found =
      this.firstOf(spellings(`node_modules/${name}`)) ??
      [name, ...spellings(name)]
        .values()
        .map((one) => resolver.find(one, from))
        .find((one) => one !== undefined && !/\.[cm]?js$/.test(one));
    if (found) this.inputs.add(found);
    return found;
  }

  firstOf(candidates: string[]): string | undefined {
    const { files } = this.job;
    return candidates
      .filter((candidate) => files.contains(candidate))
      .map((candidate) => files.relative(candidate))
      .find((candidate) => this.inputs.add(candidate) && files.exists(candidate));
  }
}
