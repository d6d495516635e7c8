// Run by ReactExampleIT, in an APP that has installed React, and the React example from the REGISTRY.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import ExtractCss from 'mini-css-extract-plugin';
import type { Page } from 'playwright-core';
import { build } from 'vite';
import webpack from 'webpack';
import { docsLink } from '../../editors/vscode/src/docs-link.ts';
import { completions, hover } from '../../editors/vscode/src/hints.ts';
import { componentsFor } from '../../editors/vscode/src/libraries.ts';
import { placeAt } from '../../editors/vscode/src/place.ts';
import { app, node, project } from './app.ts';
import { launch } from './chromium.ts';

const UI = '@example/reed-ui';
/** Without JSX, so that Node and webpack take it as it is. */
const APP = `
import { createElement as h, useState } from 'react';
import { Button, Card, Switch, Tabs } from '${UI}';
export default function App() {
  const [count, setCount] = useState(0);
  return h(Card, null,
    h(Card.Header, { title: 'Settings' }),
    h(Switch, null, 'Sound'),
    h(Tabs, { tabs: ['One', 'Two'].map((value) => ({ value, label: value, content: 'Panel ' + value })) }),
    h(Card.Footer, null, h(Button, { variant: 'primary', onClick: () => setCount(count + 1) }, 'Saved ' + count)));
}`;
const IMPORTS = `import { createElement } from 'react'; import { createRoot, hydrateRoot } from 'react-dom/client';
import '${UI}/style.css'; import App from './app.mjs';`;
const MOUNT = `createRoot(document.querySelector('main')).render(createElement(App));`;

const browser = await launch();
after(() => browser.close());

async function viteBuild(root: string, html: string, mode = 'production'): Promise<string> {
  fs.writeFileSync(
    path.join(root, 'index.html'),
    `<main>${html}</main><script type="module" src="./main.jsx"></script>`,
  );
  const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
  await build({ root, configFile: false, logLevel: 'silent', define, build: { minify: false } });
  return path.join(root, 'dist');
}

/** Opens a built app and uses each component. React must complain of nothing. */
async function use(dist: string): Promise<Page> {
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  await page.route('http://127.0.0.1/**', (route) => {
    const file = path.join(dist, new URL(route.request().url()).pathname);
    return route.fulfill(fs.existsSync(file) ? { path: file } : { status: 204 });
  });
  await page.goto('http://127.0.0.1/index.html');
  await page.getByRole('switch').click();
  await page.getByRole('switch', { checked: true }).waitFor();
  await page.getByRole('tab', { name: 'Two' }).click();
  await page.getByRole('tabpanel', { name: 'Two' }).getByText('Panel Two').waitFor();
  await page.getByText('Saved 0').click();
  const colour = () => page.getByText('Saved 1').evaluate((button) => getComputedStyle(button).backgroundColor);
  assert.equal(await colour(), 'rgb(79, 70, 229)');
  await page.evaluate(() => document.documentElement.classList.add('dark'));
  assert.equal(await colour(), 'rgb(165, 180, 252)');
  assert.deepEqual(complaints, []);
  return page;
}

test('it works in Vite', async () => {
  await use(await viteBuild(project({ 'app.mjs': APP, 'main.jsx': IMPORTS + MOUNT }), ''));
});

test('one component comes without the rest', async () => {
  const main = `import { Button } from '${UI}'; import '${UI}/button/style'; globalThis.button = <Button />;`;
  const assets = path.join(await viteBuild(project({ 'main.jsx': main }), ''), 'assets');
  for (const file of fs.readdirSync(assets)) {
    const text = fs.readFileSync(path.join(assets, file), 'utf8');
    assert.match(text, /reed-button/);
    assert.doesNotMatch(text, /reed-(card|switch|tabs)/);
  }
});

test('it works in webpack', async () => {
  const context = project({ 'app.mjs': APP, 'main.js': IMPORTS + MOUNT });
  const stats = await promisify<webpack.Configuration, webpack.Stats | undefined>(webpack)({
    context,
    mode: 'production',
    entry: './main.js',
    output: { path: path.join(context, 'dist') },
    optimization: { minimize: false },
    performance: false,
    resolveLoader: { modules: [path.resolve('node_modules')] },
    module: { rules: [{ test: /\.css$/, use: [ExtractCss.loader, 'css-loader'] }] },
    plugins: [new ExtractCss()],
  });
  assert.ok(stats && !stats.hasErrors() && !stats.hasWarnings(), stats?.toString('errors-warnings'));
  const html = '<link rel="stylesheet" href="main.css"><main></main><script src="main.js"></script>';
  fs.writeFileSync(path.join(context, 'dist/index.html'), html);
  await use(path.join(context, 'dist'));
});

test("a server's HTML is hydrated, and stays in the page", async () => {
  const root = project({
    'app.mjs': APP,
    'server.mjs': `import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
      import App from './app.mjs'; console.log(renderToString(createElement(App)));`,
    'main.jsx': `${IMPORTS} document.querySelector('section').fromServer = true;
      hydrateRoot(document.querySelector('main'), <App />);`,
  });
  const html = node(root, 'server.mjs');
  assert.match(html, /^<section class="reed-card">.*role="switch" aria-checked="false".*Panel One.*Saved 0/);
  // Only React's development build reports attributes that differ.
  const page = await use(await viteBuild(root, html, 'development'));
  assert.ok(await page.locator('section').evaluate((section) => 'fromServer' in section));
});

test("the modules that keep state start with 'use client', in both formats", () => {
  const dist = path.join(app, 'node_modules', UI, 'dist');
  const marked = fs
    .globSync('{esm,cjs}/**/*.{mjs,cjs}', { cwd: dist })
    .filter((file) =>
      /^(["']use strict["'];\s*)?["']use client["']/.test(fs.readFileSync(path.join(dist, file), 'utf8')),
    );
  assert.deepEqual(marked.map((file) => path.basename(file)).sort(), [
    'Switch.cjs',
    'Switch.mjs',
    'Tabs.cjs',
    'Tabs.mjs',
  ]);
});

test('the editor extension explains and completes JSX', async () => {
  const file = path.join(app, 'src/App.tsx');
  const components = componentsFor(file);
  const at = (text: string) => placeAt(text.replace('|', ''), text.indexOf('|')) ?? assert.fail(text);
  const offered = (text: string) => completions(components, at(text), true).map(({ snippet }) => snippet);

  assert.equal(hover(components, at('<But|ton>'), true)?.description, 'Starts an action, such as saving a form.');
  assert.equal(hover(components, at('<But|ton>'), false), undefined);
  assert.equal(hover(components, at('<Switch onCh|ange={set}>'), true)?.description, 'Called with the new state');
  assert.equal(hover(components, at('<Switch oncha|nge={set}>'), true), undefined);
  const part = hover(components, at('<Card.Footer al|ign="end">'), true);
  assert.equal(part?.title, "align?: 'start' | 'end' = 'end'");
  assert.ok(offered('return <Card.|').includes('Card.Footer align="$1">$0</Card.Footer>'));
  assert.deepEqual(offered('<Button size="|'), ['s', 'm', 'l']);

  const link = docsLink(file, part.component, '') ?? '';
  assert.ok(link.startsWith(`${process.env.REGISTRY}/docs?`));
  assert.match((await fetch(link)).url, /\/docs\/reed-ui\/1\.0\.0\/en-US\/card/);
});
