// The worker: one JSON request a line on standard input, and a frame for each answer on standard output.
// Requests overlap, so that one's native compilers work while another's scripts do.
import { flushCompileCache } from 'node:module';
import { createInterface } from 'node:readline';
import { Disk } from './disk.ts';
import { frameOf } from './frame.ts';
import { Job } from './job.ts';
import { isStackOverflow, tooDeep } from './nesting.ts';
import { perform } from './operations.ts';
import { preload } from './preload.ts';
import type { Answer, Request } from './protocol.ts';
import { startWatchdog } from './watchdog.ts';

const IDLE_MILLISECONDS = 5000;
/** A folder for this process alone. */
const [, , scratch = ''] = process.argv;
process.env.TMPDIR = scratch;
startWatchdog(scratch);

async function answer(request: Request): Promise<Answer> {
  const job = new Job(request.workspace, Disk.of(request.workspace.root, request.snapshot));
  try {
    const result = await job.attempt(async () => {
      try {
        return await perform(request.operation, request.input, job);
      } catch (error) {
        throw isStackOverflow(error) ? tooDeep({}) : error;
      }
    });
    return {
      result,
      diagnostics: job.diagnostics,
      touched: [...job.files.touchedByAll],
      missingPackages: [...job.resolver.missingPackages],
      ...job.tally,
    };
  } catch (error) {
    return { crash: error instanceof Error ? String(error.stack) : String(error) };
  }
}

// Standard output belongs to the protocol, whatever a compiler prints.
const send = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

// The input closes when the Java process ends, however it ends, so no worker is left behind.
const input = createInterface({ input: process.stdin }).on('close', () => process.exit(0));
let idle: NodeJS.Timeout | undefined;
async function serve(request: Request): Promise<void> {
  clearTimeout(idle);
  frameOf(request.id, await answer(request)).forEach((bytes) => send(bytes));
  // Node would save it on exit, but this process is killed.
  flushCompileCache();
  // Left alone, V8 keeps a large build's garbage for as long as nothing asks for the memory.
  clearTimeout(idle);
  idle = setTimeout(
    () => globalThis.gc?.({ type: 'major', execution: 'sync', flavor: 'last-resort' }),
    IDLE_MILLISECONDS,
  );
}

let asked = false;
input.on('line', (line) => {
  asked = true;
  void serve(JSON.parse(line) as Request);
});
void preload(() => !asked);
