import { type ChildProcess, spawn } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

// Each line of its input lists the worker's children. The input ends when the worker does, however that happens.
// A worker in an endless loop never sees its own input end, so the second process watches Java for it.
const SCRIPT = `
trap '' INT TERM HUP
(while kill -0 "$1"; do /bin/sleep 2; done; kill -9 "$2") &
while read -r line; do children=$line; done
kill -9 $! $children
/bin/rm -rf "$3"`;

/** Sees that the compilers which this process starts end with it, that it ends with Java, and that `scratch` is removed. */
export function startWatchdog(scratch: string): void {
  const watchdog = spawn('/bin/sh', ['-c', SCRIPT, 'watchdog', String(process.ppid), String(process.pid), scratch], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watchdog.stdin.on('error', () => undefined);
  const children = new Set<ChildProcess>();
  const tell = (): boolean => watchdog.stdin.write(`${[...children].map(({ pid }) => pid).join(' ')}\n`);
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once('spawn', () => children.add(child) && tell());
    child.once('exit', () => children.delete(child) && tell());
  });
}
