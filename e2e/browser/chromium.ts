import fs from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  return (
    process.env.CHROME_BIN ??
    names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(fs.existsSync)
  );
}

/** CHROME_BIN, the browser on the PATH, or else the Linux build that npm installed. It can reach only loopback. */
export async function launch(): Promise<Browser> {
  const executablePath = installed() ?? (await (await import('@sparticuz/chromium')).default.executablePath());
  const args = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath, args });
}
