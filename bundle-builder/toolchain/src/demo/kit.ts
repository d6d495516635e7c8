import type { Job } from '../job.ts';
import { asComponent } from './component.ts';
import { asJsxModule } from './jsx-module.ts';

/** What a framework needs to run demos. */
export interface DemoKit {
  /** The extension of a demo that is written in a page. */
  extension: string;
  /** Such a demo as a whole file. */
  asFile(code: string, job: Job): string;
  /** The framework's own packages, which exist once in a frame. */
  packages: string[];
  /** The files in this folder that the shared script is made of. The first exports `provide`. */
  files: string[];
  /** What `provide` and the site's playground get besides the library: the specifier of each module, by its name there. */
  modules(job: Job): Record<string, string>;
  /** What else `provide` gets, as the file in this folder that exports each name. */
  helpers: Record<string, string>;
}

/** `app` is the file in this folder whose `createApp` mounts a demo. */
export function vueDemos(app: string, { needsOneRoot }: { needsOneRoot: boolean }): DemoKit {
  return {
    extension: 'vue',
    asFile: (code) => asComponent(code, needsOneRoot),
    packages: ['vue', 'vue-router'],
    files: ['runtime.ts', 'definitions.ts', 'context.ts', 'wrappers.ts', app],
    modules: () => ({ vue: 'vue', router: 'vue-router' }),
    helpers: { createApp: app },
  };
}

export const REACT_DEMOS: DemoKit = {
  extension: 'tsx',
  asFile: (code, job) => asJsxModule(code, job.workspace.packageName),
  packages: ['react', 'react-dom'],
  files: ['react-runtime.ts', 'definitions.ts', 'react-boundary.ts'],
  modules: (job) => ({
    react: 'react',
    dom: 'react-dom',
    // React 17 has no client entry.
    renderer: job.files.exists('node_modules/react-dom/client.js') ? 'react-dom/client' : 'react-dom',
  }),
  helpers: {},
};
