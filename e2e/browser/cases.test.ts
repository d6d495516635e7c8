// Run by PackagesIT, with the library in src/test/resources/cases installed in APP as "ui".
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, afterEach, describe, test } from 'node:test';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { build } from 'vite';
import webpack from 'webpack';
import { app, node, project, typeErrors } from './app.ts';
import { launch } from './chromium.ts';

const GREEN = 'rgb(0, 128, 0)';
const dist = path.join(app, 'node_modules/ui/dist');
const browser = await launch();
const page = await browser.newPage();
after(() => browser.close());
afterEach(() => page.unrouteAll());

/** Each of these leaves Vue and the library in the globals Vue and Ui. */
const FORMATS: Record<string, () => Promise<string[]>> = {
  'ESM through Vite': async () => {
    const root = project({
      'main.js': `import * as Vue from 'vue'; import * as Ui from 'ui'; Object.assign(window, { Vue, Ui });`,
    });
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      define: { 'process.env.NODE_ENV': '"production"' },
      build: { lib: { entry: 'main.js', formats: ['iife'], name: 'app', fileName: () => 'main.js' } },
    });
    return [path.join(root, 'dist/main.js')];
  },
  'CommonJS through webpack': async () => {
    const context = project({ 'main.js': `window.Vue = require('vue'); window.Ui = require('ui');` });
    const output = { path: path.join(context, 'dist') };
    const compiler = webpack({
      context,
      mode: 'production',
      entry: './main.js',
      output,
      optimization: { minimize: false },
    });
    const { compilation } = (await promisify(compiler.run.bind(compiler))()) ?? assert.fail();
    assert.deepEqual(compilation.errors, []);
    return [path.join(context, 'dist/main.js')];
  },
  UMD: async () => [path.resolve('node_modules/vue/dist/vue.global.js'), path.join(dist, 'ui.umd.min.js')],
};

/** Every URL is a file of this machine, but for the other server's sheet. */
async function mount(scripts: string[], sheets: string[], component: string, attributes = ''): Promise<Page> {
  const html = `<!doctype html><html lang="en" ${attributes}>${sheets.map((file) => `<link rel="stylesheet" href="${encodeURI(file)}">`).join('')}<main></main>`;
  await page.route('http://127.0.0.1:47811/vendor.css', (route) =>
    route.fulfill({ contentType: 'text/css', body: `.remote-box { color: ${GREEN} }` }),
  );
  await page.route('http://127.0.0.1/**', (route) => {
    const file = decodeURI(new URL(route.request().url()).pathname);
    return route.fulfill(file === '/' ? { contentType: 'text/html', body: html } : { path: file });
  });
  await page.goto('http://127.0.0.1/');
  for (const script of scripts) await page.addScriptTag({ path: script });
  await page.addScriptTag({ content: `Vue.createApp(Ui.${component}).mount('main')` });
  return page;
}

for (const [format, make] of Object.entries(FORMATS)) {
  describe(format, async () => {
    const scripts = await make();
    const textOf = async (component: string): Promise<string | null> => {
      const page = await mount(scripts, [], component);
      return page.locator('b', { hasNotText: 'waiting' }).textContent({ timeout: 20_000 });
    };

    for (const [component, text] of Object.entries({
      GlobIcon: 'round',
      LazyFixed: 'part-fixed',
      CapText: 'Word',
      SumUp: 'worker-answered',
      SumTwo: 'worker-answered',
    })) {
      test(`${component} shows ${text}`, async () => assert.equal(await textOf(component), text));
    }

    test('an image from new URL loads', async () => {
      const image = (await mount(scripts, [], 'LogoMark')).locator('img');
      assert.equal(await image.evaluate((one: HTMLImageElement) => one.decode().then(() => one.naturalWidth)), 7);
    });

    test('an SVG component draws its shapes', async () => {
      const page = await mount(scripts, [], 'SvgIcon');
      assert.equal((await page.locator('svg > rect').boundingBox())?.width, 7);
    });

    test("Vite's other idioms give what Vite would", async () => {
      assert.deepEqual(JSON.parse((await textOf('ViteRelatives')) ?? ''), {
        lazy: [['./words/one.ts'], 'ONE'],
        raw: { '/src/components/vite-relatives/note.txt': 'plain text\n' },
        context: ['one', 'two'],
        computed: 'two',
        unknown: "Cannot find './words/three.ts'",
        picture: '<svg',
        data: { answer: 42 },
        worker: 'TWO',
        css: '.inner{top:1px}',
        greeting: 'from-env',
      });
    });
  });
}

const SHEETS: Record<string, (folder: string) => string[]> = {
  'the whole sheet': () => [path.join(dist, 'style.css')],
  "a component's sheets": (folder) =>
    [...fs.readFileSync(path.join(dist, 'esm', folder, 'style.mjs'), 'utf8').matchAll(/"(.*)"/g)].map(([, file = '']) =>
      path.join(dist, 'esm', folder, file),
    ),
};

for (const [name, sheetsOf] of Object.entries(SHEETS)) {
  describe(name, async () => {
    const scripts = (await FORMATS.UMD?.()) ?? [];
    const open = (folder: string, attributes = '', sheets = sheetsOf(folder)): Promise<Page> =>
      mount(
        scripts,
        sheets,
        folder.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase()),
        attributes,
      );
    const computed = (page: Page, selector: string, property: string): Promise<string> =>
      page.$eval(selector, (element, one) => getComputedStyle(element).getPropertyValue(one), property);

    for (const [folder, selector, property, value] of [
      ['glass-box', '.glass-box', 'backdrop-filter', 'blur(4px)'],
      ['layer-box', '.layer-box', 'color', GREEN],
      ['remote-box', '.remote-box', 'color', GREEN],
      ['deep-root', '.kid', 'color', GREEN],
      ['side-box', '.flush', 'margin-left', '0px'],
    ] as const) {
      test(`${selector} has ${property}: ${value}`, async () =>
        assert.equal(await computed(await open(folder), selector, property), value));
    }

    test('a logical margin follows the direction, whatever the language', async () => {
      const page = await open('side-box', 'dir="rtl"');
      await page.$eval('.flush', (element) => element.classList.remove('flush'));
      assert.equal(await computed(page, '.side-box', 'margin-right'), '9px');
    });

    for (const direction of ['ltr', 'rtl']) {
      test(`every computed style is that of the source, in ${direction}`, async () => {
        const source = path.resolve('e2e/src/test/resources/cases/src/components/css-features/style.css');
        const all = async (sheets?: string[]): Promise<Record<string, string>[]> =>
          (await open('css-features', `dir="${direction}"`, sheets)).$$eval('.features *', (elements) =>
            elements
              .map((element) => getComputedStyle(element))
              .map((style) => Object.fromEntries([...style].map((one) => [one, style.getPropertyValue(one)]))),
          );
        const expected = await all([source]);
        assert.equal(expected.at(-2)?.['background-color'], GREEN);
        assert.deepEqual(await all(), expected);
      });
    }
  });
}

test('require() works on a Node that cannot require an ES module', () => {
  const script = `const { createSSRApp } = require('vue'), { renderToString } = require('vue/server-renderer'), ui = require('ui');
    Promise.all([ui.CapText, ui.LazyFixed].map((one) => renderToString(createSSRApp(one)))).then((html) => console.log(html.join('')))`;
  assert.equal(
    node(app, '--no-experimental-require-module', '-e', script),
    '<b>Word</b><b class="lazy-part">part-fixed</b>',
  );
});

test('the declarations keep local, mapped and asset types', () => {
  const code = `import { dotUrl, HashTag, PickOne } from 'ui';
    type Tone = InstanceType<typeof HashTag>['$props']['tone'];
    export const right: Tone = 'calm';
    // @ts-expect-error
    export const wrong: Tone = 'wrong';
    // @ts-expect-error
    export const url: number = dotUrl;
    // @ts-expect-error
    PickOne({ items: 5 });
    type Row = NonNullable<ReturnType<typeof PickOne<{ id: number; name: string }>>['__ctx']>['slots']['row'];
    export const name = (row: Parameters<Row>[0]): string => row.item.name;`;
  assert.equal(typeErrors({ 'a.mts': code, 'b.cts': code }, 'nodenext'), '');
});
