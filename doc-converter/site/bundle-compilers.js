// Bundles the compilers for edited demos. Vue 2's is written for Node, so the modules that it needs only there are left out.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { build } from 'esbuild';

const KEPT = /^(@babel\/parser|postcss|source-map)$/;
const REPLACED = { path: 'path-browserify', url: './browser/vue/shims/url.ts', util: './browser/vue/shims/util.ts' };

const withoutNode = {
  name: 'without-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      if (!/[\\/]vue2-compiler[\\/]dist[\\/]/.test(importer) || KEPT.test(path)) return undefined;
      return path in REPLACED
        ? bundler.resolve(REPLACED[path], { kind, resolveDir: process.cwd() })
        : { path, namespace: 'empty' };
    });
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
  },
};

const { metafile } = await build({
  metafile: true,
  entryPoints: ['browser/vue/compile-vue2.ts', 'browser/vue/compile-vue3.ts', 'browser/react/compile-react.ts'],
  entryNames: '[name]',
  outdir: 'target/classes/nuthatch-site/assets',
  bundle: true,
  minify: true,
  target: 'es2020',
  // Vue 2 reports a template's mistakes only outside production.
  define: { 'process.env.NODE_ENV': '"development"', 'process.env': '{}', global: 'globalThis' },
  plugins: [withoutNode],
  logLevel: 'warning',
});

// The site reads these for its assets' version, since hashing the compilers would slow every start.
for (const file of Object.keys(metafile.outputs))
  fs.writeFileSync(`${file}.sha256`, createHash('sha256').update(fs.readFileSync(file)).digest('hex'));
