// Run by SiteIT, which has pushed the example library as 1.0.0 and 1.1.0 and written it to STATIC_SITE.
// GIVEN_SITE is that of a small library which came with its own package.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { after, test, type TestContext } from 'node:test';

import type { BrowserContextOptions, Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const docs = process.env.DOCS_URL ?? '';
const PHONE = { viewport: { width: 375, height: 720 } };
const browser = await launch();
after(() => browser.close());

/** Opens a page, and fails on any request that leaves its origin or that the policy blocks. */
async function visit(url: string, use: (page: Page) => Promise<void>, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const faults: string[] = [];
  const target = new URL(url, docs);
  page.on('request', (request) => new URL(request.url()).origin !== target.origin && faults.push(request.url()));
  page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  await page.goto(target.href);
  await use(page);
  assert.deepEqual(faults, []);
  await context.close();
}

const inlineDemo = async (page: Page, position: number) => {
  const frame = page.locator('figure[data-demo] > iframe').nth(position);
  await frame.scrollIntoViewIfNeeded();
  return frame.contentFrame();
};

test('search opens with Ctrl+K, finds a prop in either spelling and goes to its table', () =>
  visit('latest/en-US/start', async (page) => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('maxLength');
    await page.getByRole('option', { name: /Extras › Props/ }).waitFor();
    await page.keyboard.press('Enter');
    await page.waitForURL('**/en-US/extras#props');
  }));

test('search finds Chinese in the middle of a sentence, and shows a query as text', () =>
  visit('latest/zh-CN/button', async (page) => {
    await page.getByRole('button', { name: '搜索' }).click();
    await page.getByRole('dialog').getByRole('combobox').fill('按需');
    assert.match(await page.getByRole('dialog').getByRole('option').first().innerText(), /快速上手/);
    await page.getByRole('dialog').getByRole('combobox').fill('<img src=x>(');
    await page.getByText('没有匹配的内容').waitFor();
  }));

test('both switches stay on the page, and an old version says so', () =>
  visit('latest/en-US/button', async (page) => {
    assert.equal(await page.locator('.notice').count(), 0);
    await page.locator('.languages summary').click();
    await page.getByRole('link', { name: '简体中文' }).click();
    await page.locator('.versions summary').click();
    await page.getByRole('link', { name: '1.0.0' }).click();
    await page.waitForURL('**/1.0.0/zh-CN/button');
    assert.equal(await page.locator('h1').innerText(), 'Button 按钮');
    await page.getByRole('link', { name: '前往最新版本' }).click();
    await page.waitForURL('**/latest/zh-CN/button');
  }));

test('a page with no translation is shown in the default language, and one that a version lacks gets suggestions', () =>
  visit('latest/zh-CN/extras', async (page) => {
    assert.equal(await page.locator('article').getAttribute('lang'), 'en-US');
    await page.getByText('本页尚未翻译').waitFor();
    assert.equal((await page.goto(`${docs}1.0.0/en-US/buton`))?.status(), 404);
    await page.locator('main').getByRole('link', { name: 'Button' }).click();
    await page.waitForURL('**/1.0.0/en-US/button');
  }));

test('code is highlighted by block, can be copied, and fills the screen', () =>
  visit('latest/en-US/extras', async (page) => {
    const block = page.locator('.code').first();
    assert.equal(await block.locator('.in-script .hljs-keyword').first().innerText(), 'import');
    assert.equal(await block.locator('.in-style .hljs-selector-class').innerText(), '.mine');
    await block.getByRole('button', { name: 'Copy' }).click();
    await block.getByText('Copied').waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await block.locator('pre').textContent());
    await block.getByRole('button', { name: 'Full screen' }).click();
    await page.locator('.code:fullscreen').waitFor();
  }));

test('a cold load of an encoded link scrolls to its heading, and the bookmarks follow', () =>
  visit(`latest/en-US/extras#${encodeURIComponent('用法-1')}`, async (page) => {
    await page.locator('.beside a[aria-current][href$="-1"]').waitFor();
    const top = (await page.locator('[id="用法-1"]').boundingBox())?.y ?? -1;
    assert.ok(top >= 0 && top < 200, `the heading is at ${top}`);
    await page.mouse.move(700, 400);
    await page.mouse.wheel(0, -100_000);
    await page.locator('.beside a[aria-current][href$="-1"]').waitFor({ state: 'detached' });
  }));

test('two demos that both import ref count on their own', () =>
  visit('latest/en-US/extras', async (page) => {
    const [first, second] = [await inlineDemo(page, 0), await inlineDemo(page, 1)];
    await first.getByRole('button', { name: 'first 0' }).click();
    await first.getByRole('button', { name: 'first 1' }).waitFor();
    assert.equal(await second.getByRole('button').innerText(), 'second 0');
  }));

test('a demo reaches neither its parent nor the registry, and has storage of its own, even when opened directly', () =>
  visit('latest/en-US/extras', async (page) => {
    await page.evaluate(() => localStorage.setItem('secret', 'of the page'));
    const expected = 'parent SecurityError, api TypeError, origin null, secret null, kept yes';
    await (await inlineDemo(page, 2)).getByText(expected).waitFor();
    await page.goto(
      await page
        .locator('figure > iframe')
        .nth(2)
        .evaluate((frame: HTMLIFrameElement) => frame.src),
    );
    await page.getByText(expected.replace('SecurityError', 'reached')).waitFor();
  }));

test('a broken demo shows its error in its own frame', () =>
  visit('latest/en-US/extras', async (page) => {
    assert.match(
      await (await inlineDemo(page, 3)).getByRole('alert').innerText(),
      /README\.md:\d+: Cannot find '\.\/gone'/,
    );
    assert.equal(await (await inlineDemo(page, 4)).getByRole('alert').innerText(), 'thrown in setup');
  }));

test('the phone runs the whole demo with touch events, and the QR code has a page to open', () =>
  visit('latest/en-US/button', async (page) => {
    const save = page.locator('.phone iframe').contentFrame().getByRole('button', { name: 'Save' }).first();
    await save.evaluate((button) =>
      button.addEventListener('touchstart', (event) => (button.title = `${(event as TouchEvent).touches.length}`)),
    );
    await save.click();
    assert.equal(await save.getAttribute('title'), '1');
    await page.locator('.scan summary').click();
    await page.getByRole('img', { name: 'Open on a phone' }).waitFor();
    await page.locator('.phone').getByRole('link').click();
    await page.locator('iframe').contentFrame().getByRole('button', { name: 'Delete' }).waitFor();
  }));

test('a pushed image runs no script on the origin of the registry', () =>
  visit('latest/files/src/components/extras/active.svg', async (page) => {
    assert.equal(await page.locator('text').textContent(), 'null');
  }));

test('the theme that was chosen lasts to the next page', () =>
  visit('latest/en-US/start', async (page) => {
    await page.getByRole('button', { name: /light and dark/ }).click();
    await page.goto(`${docs}latest/en-US/theme`);
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(20, 23, 28)');
  }));

test('a phone with no JavaScript can read a page and reach another', () =>
  visit(
    'latest/en-US/button',
    async (page) => {
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      await page.getByRole('button', { name: 'Menu' }).click();
      await page.getByRole('link', { name: 'Switch', exact: true }).click();
      await page.getByText('Turns one setting on or off').waitFor();
    },
    { ...PHONE, javaScriptEnabled: false },
  ));

test('the first stop of the keyboard skips to the content', () =>
  visit('latest/en-US/button', async (page) => {
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    assert.ok(await page.evaluate(() => document.activeElement?.closest('main') !== null));
  }));

for (const colorScheme of ['light', 'dark'] as const) {
  for (const [name, size] of Object.entries({ desktop: {}, phone: PHONE })) {
    test(`axe finds nothing serious in ${colorScheme} on a ${name}`, () =>
      visit(
        'latest/en-US/index',
        async (page) => {
          const check = async () => assert.deepEqual(await seriousFindings(page), []);
          for (const other of [
            'latest/en-US/index',
            '1.0.0/zh-CN/button',
            'latest/zh-CN/extras',
            'latest/en-US/nope',
          ]) {
            await page.goto(docs + other);
            await check();
          }
          await page.keyboard.press('Control+k');
          await page.keyboard.type('e');
          await page.getByRole('dialog').getByRole('option').first().waitFor();
          await check();
        },
        { ...size, colorScheme },
      ));
  }
}

/** Serves a folder as a plain file server would, until the test ends. Gives its URL. */
async function serve(context: TestContext, folder = ''): Promise<string> {
  const types: Record<string, string> = {
    '.html': 'text/html',
    '.css': 'text/css',
    '.js': 'text/javascript',
    '.svg': 'image/svg+xml',
  };
  const server = http.createServer(({ url = '' }, response) => {
    const file = /^\/any\/base\/([^?]*)/.exec(url)?.[1];
    fs.readFile(path.join(folder, file === undefined ? 'none' : file || 'index.html'), (error, body) =>
      response
        .writeHead(error ? 404 : 200, { 'content-type': types[path.extname(file ?? '') || '.html'] ?? 'text/plain' })
        .end(body),
    );
  });
  context.after(() => server.close());
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/any/base/`;
}

test('the static site works under any base path of a plain file server', async (context) => {
  await visit(await serve(context, process.env.STATIC_SITE), async (page) => {
    await page
      .locator('main')
      .getByRole('link', { name: /Getting started/ })
      .click();
    await page.locator('article').getByRole('link', { name: 'Button' }).click();
    await (await inlineDemo(page, 0)).getByRole('button', { name: 'Delete' }).waitFor();
    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('badge');
    await page.getByRole('dialog').getByRole('option').first().click();
    await page.waitForURL('**/any/base/en-US/badge.html');
  });
});

test('a generated page is found by a prop, and fits a phone in both themes', async () => {
  for (const colorScheme of ['light', 'dark'] as const) {
    const use = async (page: Page) => {
      await page.getByRole('button', { name: 'Search' }).click();
      await page.keyboard.type('removeLabel');
      await page.getByRole('dialog').getByRole('option').first().click();
      await page.waitForURL('**/en-US/chip#props');
      const table = page.locator('[data-table]').first();
      assert.match(await table.innerText(), /remove-label\s+Read out for the button\s+string\s+'Remove'/);
      assert.ok(await table.evaluate((box) => box.scrollWidth <= box.clientWidth));
      assert.deepEqual(await seriousFindings(page), []);
    };
    await visit('latest/en-US/index', use, { ...PHONE, colorScheme });
  }
});

test("a given package's demo runs with its components, subpaths and stylesheet", async (context) => {
  await visit(await serve(context, process.env.GIVEN_SITE), async (page) => {
    const tag = (await inlineDemo(page, 0)).getByText('packed, count 1');
    assert.equal(await tag.evaluate((element) => getComputedStyle(element).color), 'rgb(1, 2, 3)');
    await page.getByRole('link', { name: 'Tag' }).first().click();
    await page.getByRole('cell', { name: 'tone' }).waitFor();
  });
});
