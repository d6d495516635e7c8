import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(fs.existsSync);
}

/**
 * CHROME_BIN, else the headless shell that npm installed if it runs here, else the browser on the PATH. The shell has no
 * windows and toolbars to draw, so a test takes less than half the CPU time.
 */
export async function executable(): Promise<string> {
  if (process.env.CHROME_BIN) return process.env.CHROME_BIN;
  const shell = await (await import('@sparticuz/chromium')).default.executablePath();
  return spawnSync(shell, ['--version']).status === 0 ? shell : (installed() ?? shell);
}

/** The browser can reach only loopback. */
export async function launch(): Promise<Browser> {
  const args = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath: await executable(), args });
}
