import type { Job } from '../../job.ts';
import { memoised } from '../../memo.ts';
import type { TypedComponent } from '../checker/members.ts';
import type { ComponentFacts, Definition } from '../protocol.ts';
import type { Evaluator } from '../scripts/evaluator.ts';
import type { Modules } from '../scripts/modules.ts';
import { describeReact, type ScriptedReact } from './describe.ts';
import { mergeReact } from './merge.ts';

export interface PackageScripts {
  folder: string;
  modules: Modules;
  evaluator: Evaluator;
  entry: string | undefined;
  definitions: Record<string, Definition>;
  /** Differs when files come or go. */
  shape: string;
}

/** Reads the scripts of React components, by names such as `Form` and `Form.Item`. */
export class ReactReader {
  private readonly scripts: PackageScripts;
  private readonly job: Job;

  constructor(scripts: PackageScripts, job: Job) {
    this.scripts = scripts;
    this.job = job;
  }

  async facts(name: string, typed: TypedComponent | undefined): Promise<ComponentFacts> {
    return mergeReact(typed, await this.script(name), this.scripts.folder);
  }

  /** In a package with no types: the export if it renders, and those of its parts that do. */
  async rendering(name: string): Promise<string[]> {
    const { renders, parts } = await this.script(name);
    const found = renders ? [name] : [];
    for (const part of parts.map((one) => `${name}.${one}`)) if ((await this.script(part)).renders) found.push(part);
    return found;
  }

  /** Parts and `defaultProps` are often attached in an index, so the root's export is tried before the definition. */
  private async script(name: string): Promise<ScriptedReact> {
    const { modules, entry, definitions } = this.scripts;
    const [root = name, ...path] = name.split('.');
    const exported = await this.describe(entry, root, path);
    const at = definitions[root];
    return exported.file === undefined && at ? this.describe(modules.fileAt(at.module), at.name, path) : exported;
  }

  private describe(file: string | undefined, name: string, path: string[]): Promise<ScriptedReact> {
    const { modules, evaluator, shape } = this.scripts;
    return memoised(
      this.job,
      ['scripted react', file, name, path],
      (inputs) => {
        const script = describeReact(evaluator, file === undefined ? file : modules.get(file)?.binding(name), path);
        if (file !== undefined) modules.reachedFrom(file).forEach((reached) => inputs.add(reached));
        return script;
      },
      shape,
    );
  }
}
