// Run by MarkdownIT, which has built the pages in src/test/resources/markdown into SITE.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const ORIGIN = 'http://127.0.0.1';
const DARK_PHONE = { viewport: { width: 390, height: 800 }, colorScheme: 'dark' } as const;
const browser = await launch();
after(() => browser.close());

/** Opens a page, and fails on any request that leaves the site or that the policy blocks. */
async function visit(
  name: string,
  use: (page: Page, loaded: string[]) => Promise<void>,
  options: BrowserContextOptions = {},
): Promise<void> {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const loaded: string[] = [];
  const faults: string[] = [];
  await context.route('**/*', (route) => {
    const { origin, pathname, href } = new URL(route.request().url());
    loaded.push(path.basename(pathname));
    if (origin === ORIGIN) return route.fulfill({ path: path.join(process.env.SITE ?? '', decodeURI(pathname)) });
    faults.push(href);
    return route.abort();
  });
  const page = await context.newPage();
  page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(`${ORIGIN}/en-US/${name}.html`);
  await use(page, loaded);
  assert.deepEqual(faults, []);
  await context.close();
}

const overflows = (page: Page): Promise<string[]> =>
  page
    .locator('html, [data-table]')
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tagName));

const generated = (line: Locator, where: string): Promise<string> =>
  line.evaluate((element, pseudo) => getComputedStyle(element, pseudo).content, where);

test('a page of every form', (t) =>
  visit('syntax', async (page, loaded) => {
    await t.test('has no serious finding, and loads nothing that draws', async () => {
      assert.deepEqual(await seriousFindings(page), []);
      assert.deepEqual(
        loaded.filter((name) => /math|mermaid|diagram/.test(name)),
        [],
      );
    });

    await t.test('shows front matter, emoji, badges, includes and boxes', async () => {
      assert.match(await page.title(), /^Syntax 🎉 · /);
      assert.equal(await page.locator('meta[name=description]').getAttribute('content'), 'Every form of syntax.');
      assert.deepEqual(await page.locator('[data-badge]').allInnerTexts(), ['new', 'beta', 'old', 'v2']);
      assert.equal(await page.locator('article strong').innerText(), 'included');
      assert.deepEqual(await page.locator('[data-callout] > :first-child').allInnerTexts(), [
        'Important',
        'Do not set size',
      ]);
      assert.ok(await page.getByText('Inside.').isVisible());
      assert.equal(await page.getByRole('link', { name: 'the list' }).getAttribute('target'), '_blank');
    });

    await t.test('wraps the names in a table that would be too wide', async () => {
      await page.locator('.tight').waitFor();
      assert.deepEqual(await overflows(page), []);
    });

    await t.test('leads from its contents to a heading, and to a footnote and back', async () => {
      await page.locator('[data-toc]').getByRole('link', { name: 'Boxes', exact: true }).click();
      assert.equal(await page.locator(':target').getAttribute('id'), 'boxes');
      await page.locator('[data-footnote-ref]').click();
      assert.match(await page.locator(':target').innerText(), /^Measured\./);
      await page.getByRole('link', { name: /Back to reference/ }).click();
      assert.equal(await page.locator(':target').innerText(), '1');
    });

    await t.test('has tabs that follow the mouse and the keyboard', async () => {
      const shown = (): Promise<string> => page.getByRole('tabpanel').locator('pre').innerText();
      assert.equal(await shown(), 'npm install slate\n');
      await page.getByRole('tab', { name: 'pnpm' }).click();
      assert.equal(await shown(), 'pnpm add slate\n');
      await page.keyboard.press('ArrowRight');
      assert.equal(await page.getByRole('tab', { selected: true }).innerText(), 'main.js');
      assert.equal(await shown(), 'app.use(Slate);\n');
      await page.keyboard.press('ArrowRight');
      assert.equal(await page.locator(':focus').innerText(), 'npm');
    });

    await t.test('keeps marks and numbers through highlighting, and copies neither', async () => {
      const block = page.getByRole('figure', { name: 'marks.js' });
      assert.equal(await block.locator('[data-marks=highlight] .hljs-comment').textContent(), '   two */');
      assert.equal(await block.locator('ins .hljs-keyword').textContent(), 'const');
      assert.equal(await generated(block.locator('ins'), '::before'), '"12"');
      assert.equal(await generated(block.locator('del'), '::after'), '"-"');
      assert.equal(await page.locator('[data-marks=focus] .hljs-name').textContent(), 'slate-box');
      await block.getByRole('button', { name: 'Copy' }).click();
      await block.getByText('Copied').waitFor();
      assert.equal(
        await page.evaluate(() => navigator.clipboard.readText()),
        "/* one\n   two */\nconst after = 'b';\nfail(after, 3);\ndoubt({ of: true });\n",
      );
    });
  }));

test('on a phone, tables fit and each cell names its column', () =>
  visit(
    'syntax',
    async (page) => {
      assert.deepEqual(await overflows(page), []);
      assert.equal(await generated(page.locator('td', { hasText: /^true$/ }), '::before'), '"Default"');
      assert.deepEqual(await seriousFindings(page), []);
    },
    DARK_PHONE,
  ));

test('with no script, every block of a group is shown under its label', () =>
  visit(
    'syntax',
    async (page) =>
      assert.match(
        await page.locator('[data-code-group]').innerText(),
        /^npm\s+npm install slate\s+pnpm\s+pnpm add slate\s+main\.js\s+app\.use/,
      ),
    { javaScriptEnabled: false },
  ));

test('formulas and diagrams are drawn within the policy, and broken ones say why', () =>
  visit('drawings', async (page) => {
    await page.locator('math[display=block] mfrac').waitFor();
    assert.equal(await page.locator('p math msub').count(), 2);
    assert.match(await page.locator('article > p').innerText(), /^It costs \$5 to \$10,[^]*cannot be drawn.*nothing/);

    const diagram = page.getByRole('img', { name: 'From a push to a site' });
    assert.ok((await diagram.evaluate((image: HTMLImageElement) => image.decode().then(() => image.width))) > 200);
    assert.match(await page.locator('.diagram .drawing-error').innerText(), /Parse error/);
    assert.equal(await page.locator('iframe').getAttribute('sandbox'), 'allow-scripts');
    assert.deepEqual(await seriousFindings(page), []);

    const light = await diagram.getAttribute('src');
    await page.locator('.theme-button').click();
    await page.waitForFunction((src) => document.querySelector('.diagram > img')?.getAttribute('src') !== src, light);
  }));

for (const [options, image] of [
  [{}, 'day.svg'],
  [DARK_PHONE, 'night.svg'],
] as const) {
  test(`the home page shows ${image} and leads to the docs`, () =>
    visit(
      'index',
      async (page) => {
        assert.equal(await page.getByRole('heading', { level: 1 }).innerText(), 'Slate UI');
        assert.equal(
          path.basename((await page.getByRole('img', { name: 'A slate' }).getAttribute('src')) ?? ''),
          image,
        );
        assert.deepEqual(await overflows(page), []);
        assert.deepEqual(await seriousFindings(page), []);
        await page.getByRole('button', { name: 'Menu' }).click();
        assert.ok(await page.locator('#nh-pages').getByRole('link', { name: 'Drawings' }).isVisible());
        await page.keyboard.press('Escape');
        await page.getByRole('link', { name: 'Get started' }).click();
        await page.waitForURL('**/syntax.html');
      },
      options,
    ));
}
