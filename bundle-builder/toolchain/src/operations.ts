import { readEventComments } from './api/event-comments.ts';
import type { ApiInput } from './api/protocol.ts';
import { findInPackages, inspect } from './check/inspect.ts';
import { compileDemos } from './demo/compile.ts';
import type { Job } from './job.ts';
import { readLockfile } from './lock/read.ts';
import type { DeclareInput } from './protocol.ts';
import { compile } from './script/compile.ts';
import { finishStyles } from './style/finish.ts';

/** All that the worker does. Java's `Operation` has the same names and types. */
const OPERATIONS = {
  compile,
  compileDemos,
  // TypeScript takes a while to load, and not every request needs it.
  declare: async (input: DeclareInput, job: Job) => (await import('./types/declare.ts')).declare(input, job),
  findInPackages,
  finishStyles,
  inspect,
  readApi: async (input: ApiInput, job: Job) => (await import('./api/read.ts')).readApi(input, job),
  readEventComments,
  readLockfile,
};

export type Operation = keyof typeof OPERATIONS;

/** `input` has the type that the operation takes, which Java's side ensures. */
export function perform(operation: Operation, input: unknown, job: Job): unknown {
  return (OPERATIONS[operation] as (input: unknown, job: Job) => unknown)(input, job);
}
