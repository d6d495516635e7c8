import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isStackOverflow, tooDeep } from './nesting.ts';

let log: number | undefined;
let unfinished = 0;

/**
 * Notes that a file is being compiled, in a log that Java reads if this process hangs or crashes: `+file` at the start
 * and `-file` at the end. A stack overflow becomes the file's error.
 */
export async function workingOn<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  const output = (log ??= fs.openSync(path.join(os.tmpdir(), 'progress'), 'a'));
  const name = JSON.stringify(file);
  unfinished++;
  fs.writeSync(output, `+${name}\n`);
  try {
    return await work();
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep({ file, line: 1 }) : error;
  } finally {
    if (--unfinished === 0) fs.ftruncateSync(output);
    else fs.writeSync(output, `-${name}\n`);
  }
}
