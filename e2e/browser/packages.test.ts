// Run by PackagesIT for each layout, with the library of LayoutFixture installed in APP as "ui".
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import vuePlugin from '@vitejs/plugin-vue';
import ExtractCss from 'mini-css-extract-plugin';
import { publint } from 'publint';
import components from 'unplugin-vue-components/vite';
import { build, type InlineConfig } from 'vite';
import webpack from 'webpack';
import { app, node, project, typeErrors } from './app.ts';
import { launch } from './chromium.ts';
import { mountFromScriptTags } from './script-tags.ts';

const vue = Number(process.env.VUE);
const BUTTON = '<div class="x-button m"></div>';
const browser = await launch();
after(() => browser.close());

const MOUNT_BUTTON =
  vue === 2
    ? `import Vue from 'vue'; Vue.use(Button); new Vue({ render: (h) => h('x-button') }).$mount('main > i');`
    : `import { createApp, h, resolveComponent } from 'vue'; createApp({ render: () => h(resolveComponent('x-button')) }).use(Button).mount('main');`;

async function viteBuild(files: Record<string, string>, config: InlineConfig = {}): Promise<string> {
  const root = project({
    'index.html': '<main><i></i></main><script type="module" src="./main.js"></script>',
    ...files,
  });
  await build({ root, configFile: false, logLevel: 'silent', build: { cssMinify: false }, ...config });
  return path.join(root, 'dist');
}

/** Opens a built app, and gives its HTML and the library's rules in the order in which they apply. */
async function open(dist: string): Promise<{ html: string; rules: string[] }> {
  const page = await browser.newPage();
  await page.route('http://127.0.0.1/**', (route) =>
    route.fulfill({ path: path.join(dist, new URL(route.request().url()).pathname) }),
  );
  await page.goto('http://127.0.0.1/index.html', { waitUntil: 'networkidle' });
  const rules = await page.evaluate(() =>
    [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
  );
  return {
    html: (await page.innerHTML('main')).replace(/<!--.*?-->/g, ''),
    rules: rules.filter((rule) => rule.startsWith('.x-')),
  };
}

const rule = (name: string, gap = 1): string => `.x-${name} { margin: ${gap}px; }`;

test("one style entry brings both sheets, the rendered component's first", async () => {
  const { rules } = await open(await viteBuild({ 'main.js': `import 'ui/dialog/style';` }));
  assert.deepEqual(rules, [rule('popup'), rule('dialog')]);
});

test('a sheet that a lazy component shares is loaded once, before both', async () => {
  const files = { 'main.js': `import 'ui/toast/style'; import('./lazy.js');`, 'lazy.js': `import 'ui/dialog/style';` };
  assert.deepEqual((await open(await viteBuild(files))).rules, [rule('popup'), rule('toast'), rule('dialog')]);
});

test('Vite ships one component with its install method, and no other', async () => {
  const dist = await viteBuild({ 'main.js': `import { Button } from 'ui'; ${MOUNT_BUTTON}` });
  assert.deepEqual(await open(dist), { html: BUTTON, rules: [] });
  assert.doesNotMatch(
    fs
      .globSync(`${dist}/assets/*.js`)
      .map((file) => fs.readFileSync(file, 'utf8'))
      .join(),
    /x-dialog/,
  );
});

test('the CSS and the install method survive a production build of webpack', async () => {
  const context = project({
    'main.js': `import { Button } from 'ui'; import 'ui/button/style'; ${MOUNT_BUTTON}`,
    'index.html':
      '<link rel="stylesheet" href="dist/main.css"><main><i></i></main><script src="dist/main.js"></script>',
  });
  const compiler = webpack({
    context,
    mode: 'production',
    entry: './main.js',
    output: { path: path.join(context, 'dist') },
    optimization: { minimize: false },
    plugins: [new ExtractCss()],
    module: { rules: [{ test: /\.css$/, use: [ExtractCss.loader, path.resolve('node_modules/css-loader')] }] },
  });
  assert.deepEqual((await promisify(compiler.run.bind(compiler))())?.compilation.errors, []);
  assert.deepEqual(await open(context), { html: BUTTON, rules: [rule('button')] });
});

test("the Sass sources take the app's variables", async () => {
  const css = {
    preprocessorOptions: { scss: { additionalData: '$gap: 7px;', silenceDeprecations: ['import' as const] } },
  };
  const { rules } = await open(await viteBuild({ 'main.js': `import 'ui/dialog/style/source';` }, { css }));
  assert.deepEqual(rules, [rule('popup', 7), rule('dialog', 7)]);
});

test("the paths of the layout's former build still resolve", async () => {
  const former = JSON.parse(process.env.FORMER_PATHS ?? '[]') as string[];
  const { rules } = await open(
    await viteBuild({ 'main.js': [...former, 'style.css'].map((file) => `import 'ui/${file}';`).join('\n') }),
  );
  assert.ok(rules.includes(rule('button')));
});

if (vue === 3) {
  test('the resolver imports a tag with its styles', async () => {
    const { default: resolver } = await import(path.join(app, 'node_modules/ui/dist/esm/runtime/resolver.mjs'));
    const files = {
      'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('main');`,
      'App.vue': '<template><x-button /></template>',
    };
    const dist = await viteBuild(files, {
      plugins: [vuePlugin(), components({ dts: false, dirs: [], resolvers: [resolver()] })],
    });
    assert.deepEqual(await open(dist), { html: BUTTON, rules: [rule('button')] });
  });
}

for (const resolution of ['bundler', 'node16', 'nodenext']) {
  test(`under ${resolution} the types check, and a wrong value of a prop does not`, () => {
    const size = `InstanceType<typeof Button>${vue === 2 ? '' : "['$props']"}['size']`;
    const code = `import { Button } from 'ui'; import Same from 'ui/button'; import 'ui/button/style';
      export const same: typeof Button = Same;
      export const right: ${size} = 's';
      // @ts-expect-error
      export const wrong: ${size} = 'huge';`;
    const files = resolution === 'bundler' ? { 'a.ts': code } : { 'a.mts': code, 'b.cts': code };
    assert.equal(typeErrors(files, resolution), '');
  });
}

test('Node loads it, and renders it on the server', () => {
  const render =
    vue === 2
      ? `const { default: Vue } = await import('vue'); const html = await (await import('vue-server-renderer')).createRenderer().renderToString(new Vue(Button));`
      : `const html = await (await import('vue/server-renderer')).renderToString((await import('vue')).createSSRApp(Button));`;
  const printed = node(
    app,
    '--input-type=module',
    '-e',
    `const { Button } = await import('ui'); ${render} console.log(html);`,
  );
  assert.equal(printed.replace(/<!--.*?-->| data-server-rendered="true"/g, ''), BUTTON);
});

test('script tags work, with no reference to process', async () => {
  const script = path.join(app, 'node_modules/ui/dist/ui.umd.min.js');
  const page = await mountFromScriptTags(browser, vue, script, '<x-button></x-button>');
  assert.equal((await page.innerHTML('main')).replace(/<!--.*?-->/g, ''), BUTTON);
  assert.doesNotMatch(fs.readFileSync(script, 'utf8'), /\bprocess\b/);
});

test('publint and attw find nothing', async () => {
  const { messages } = await publint({ pkgDir: path.join(app, 'node_modules/ui'), strict: true, pack: false });
  assert.deepEqual(
    messages.filter(({ code }) => !/LICENSE|USE_FILES/.test(code)),
    [],
  );
  const attw = path.resolve('node_modules/@arethetypeswrong/cli/dist/index.js');
  assert.match(
    node(
      app,
      attw,
      process.env.TARBALL ?? '',
      '--no-definitely-typed',
      '--entrypoints',
      '.',
      'button',
      'button/style',
      'resolver',
    ),
    /No problems found/,
  );
});
