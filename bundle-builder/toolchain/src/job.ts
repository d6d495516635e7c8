import type { Disk } from './disk.ts';
import { Files, hashOf } from './files.ts';
import type { Framework } from './framework/framework.ts';
import { REACT } from './framework/react.ts';
import { VUE2 } from './framework/vue2.ts';
import { VUE3 } from './framework/vue3.ts';
import { Problem } from './problem.ts';
import type { Diagnostic, Workspace } from './protocol.ts';
import { Resolver } from './resolver.ts';

/** The state of one request. */
export class Job {
  readonly workspace: Workspace;
  readonly files: Files;
  readonly resolver: Resolver;
  readonly diagnostics: Diagnostic[] = [];
  /** How many results were remembered, and how many were not. */
  readonly tally: { reused: number; computed: number };

  /** Stands for the workspace in the keys of what is remembered. */
  readonly workspaceKey: string;

  constructor(workspace: Workspace, from: Job | Disk) {
    const whole = from instanceof Job ? from : undefined;
    this.workspaceKey = whole?.workspaceKey ?? hashOf(workspace);
    this.workspace = workspace;
    this.tally = whole?.tally ?? { reused: 0, computed: 0 };
    this.files = new Files(workspace.root, from instanceof Job ? from.files : from);
    this.resolver = new Resolver(this.files, workspace, whole?.resolver);
  }

  /** A job within this one, with diagnostics and a list of touched files of its own. */
  part(): Job {
    return new Job(this.workspace, this);
  }

  readonly isCustomElement = (tag: string): boolean =>
    this.workspace.dialect.customElements.some((pattern) =>
      new RegExp(`^${pattern.split('*').map(RegExp.escape).join('.*')}$`).test(tag),
    );

  get framework(): Framework {
    return { vue2: VUE2, vue3: VUE3, react: REACT }[this.workspace.dialect.framework];
  }

  get failed(): boolean {
    return this.diagnostics.some((diagnostic) => diagnostic.severity === 'error');
  }

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push({ ...diagnostic, message: this.files.scrub(diagnostic.message) });
  }

  /** Reports the work's problem, if it has one, so that one build can tell of several. */
  async attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      return this.reportProblem(error);
    }
  }

  attemptNow<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      return this.reportProblem(error);
    }
  }

  private reportProblem(error: unknown): undefined {
    if (!(error instanceof Problem)) throw error;
    this.report(error.diagnostic);
  }
}
