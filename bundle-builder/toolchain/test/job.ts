import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { Disk } from '../src/disk.ts';
import { Job } from '../src/job.ts';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'worker-test-')));
after(() => fs.rmSync(scratch, { recursive: true }));

/** A job in a new workspace that has these files, with `@/` for `src/`. */
export function jobWith(files: Record<string, string>, declaredPackages: string[] = []): Job {
  const root = fs.mkdtempSync(path.join(scratch, 'workspace-'));
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return new Job(
    {
      root,
      packageName: 'ui',
      packageFolder: '',
      aliases: { '@/*': ['src/*'] },
      sassPrelude: [],
      declaredPackages,
      dialect: {
        framework: 'vue3',
        jsx: {},
        jsxImportSource: null,
        legacyDecorators: false,
        customElements: [],
        browsers: [],
        svgAsText: false,
      },
      oldestVue2: null,
      bundling: { define: {}, additionalData: {}, loadPaths: [], tools: [] },
    },
    Disk.of(root, { shape: '', build: '', previousBuild: '', changed: [] }),
  );
}
