// Run by NavigationIT, which has built a docs tree with a VitePress configuration into SITE.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const BASE = 'http://127.0.0.1/any/base/';
const SETUP = 'en-US/web/apps/setup.html';
const browser = await launch();
after(() => browser.close());

/** Opens a page of the site under a base path, and fails on any request that it does not answer. */
async function visit(url: string, options: BrowserContextOptions, use: (page: Page) => Promise<void>): Promise<void> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  const faults: string[] = [];
  await context.route('**/*', (route) => {
    const asked = route.request().url();
    const file = path.join(process.env.SITE ?? '', asked.slice(BASE.length).replace(/\?.*/, ''));
    if (asked.startsWith(BASE) && fs.existsSync(file)) return route.fulfill({ path: file });
    faults.push(asked);
    return route.abort();
  });
  const page = await context.newPage();
  page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(BASE + url, { waitUntil: 'commit' });
  await use(page);
  assert.deepEqual(faults, []);
  await context.close();
}

async function showsTheHeading(page: Page): Promise<void> {
  await page.waitForURL(`${BASE}${SETUP}#zu-jian-zhu-ce`);
  const box = await page.locator('article h2').boundingBox();
  assert.ok(box && box.y > 50 && box.y < 200, `the heading is at ${box?.y}`);
}

test('a nested page has its menus, images and site styles', () =>
  visit(SETUP, {}, async (page) => {
    await page.waitForLoadState();
    assert.deepEqual(await page.locator('.pages a:visible').allInnerTexts(), ['Overview', 'Setup New', 'Button']);
    assert.deepEqual(await page.locator('.bar .top > *').allInnerTexts(), ['More', 'git.example.com']);
    assert.equal(
      await page.getByRole('link', { name: 'Edit this page' }).getAttribute('href'),
      'https://git.example.com/edit/web/apps/setup.md',
    );
    assert.equal(await page.locator('h1').evaluate((title) => getComputedStyle(title).textTransform), 'uppercase');
    assert.match((await page.locator('.brand img:visible').getAttribute('src')) ?? '', /light\.svg$/);
    await page.locator('.bar .top summary').click();
    assert.deepEqual(await seriousFindings(page), []);
    await page.getByRole('link', { name: 'Themes' }).click();
    await page.waitForURL(`${BASE}en-US/theming/index.html`);

    await page.locator('.search-button').click();
    await page.getByRole('combobox').fill('组件');
    await page.getByRole('option').click();
    await page.waitForURL((url) => url.href.startsWith(`${BASE}${SETUP}#`));
  }));

test('on a dark phone the menu holds the site links too', () =>
  visit('en-US/button.html', { viewport: { width: 390, height: 800 }, colorScheme: 'dark' }, async (page) => {
    await page.getByRole('button', { name: 'Menu' }).click();
    await page.locator('.pages summary', { hasText: 'Looks' }).click();
    assert.deepEqual(await page.locator('.pages a:visible').allInnerTexts(), [
      'git.example.com',
      'Overview',
      'Theming',
      'Button',
    ]);
    assert.match((await page.locator('.brand img:visible').getAttribute('src')) ?? '', /dark\.svg$/);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
    assert.deepEqual(await seriousFindings(page), []);
  }));

test('a link in pinyin scrolls to its heading without scripts', () =>
  visit('en-US/theming/index.html', { javaScriptEnabled: false }, async (page) => {
    await page.getByRole('link', { name: 'Register' }).click();
    await showsTheHeading(page);
  }));

test('a former name leads to the page and keeps the fragment', () =>
  visit('en-US/setup.html#zu-jian-zhu-ce', {}, showsTheHeading));
