// Run by FramesIT, which has built the libraries in src/test/resources/frames into VUE3_SITE and VUE2_SITE.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const ORIGIN = 'http://127.0.0.1';
const DEMOS = ['dropdown', 'upwards', 'message', 'dialog', 'tall', 'screen', 'panel', 'always open', 'script'] as const;
const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(0, 0, 0)'];
const browser = await launch();
after(() => browser.close());

interface Options {
  site?: string;
  /** In place of what the site has found in the library's stylesheet. */
  darkTheme?: { media: boolean; switches: [] };
}

async function visit(url: string, use: (page: Page) => Promise<void>, options: Options = {}): Promise<void> {
  // An emulated colour scheme would hide the one that a frame gets from its page.
  const context = await browser.newContext({ viewport: { width: 1000, height: 900 }, colorScheme: null });
  await context.route('**/*', (route) => {
    const file = path.join(options.site ?? process.env.VUE3_SITE ?? '', new URL(route.request().url()).pathname);
    if (!options.darkTheme || !file.endsWith('frame.html')) return route.fulfill({ path: file });
    const attribute = `data-dark-theme='${JSON.stringify(options.darkTheme)}'`;
    const body = fs.readFileSync(file, 'utf8').replace(/data-dark-theme="[^"]*"/, attribute);
    return route.fulfill({ body, contentType: 'text/html' });
  });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(`${ORIGIN}/${url}.html`);
  await use(page);
  assert.deepEqual(faults, []);
  await context.close();
}

async function becomes<T>(read: () => Promise<T>, expected: T): Promise<void> {
  for (let tries = 0; tries < 300 && (await read()) !== expected; tries++) await setTimeout(50);
  assert.equal(await read(), expected);
}

async function demo(page: Page, name: (typeof DEMOS)[number]): Promise<FrameLocator> {
  const figure = page.locator('figure[data-demo]').nth(DEMOS.indexOf(name));
  await figure.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await figure.locator('> iframe[style*="--height"]').waitFor();
  return figure.frameLocator('> iframe');
}

const style = (element: Locator, property: string): Promise<string> =>
  element.evaluate((one, name) => getComputedStyle(one).getPropertyValue(name), property);

/** The height that a demo takes in the page. */
const placeOf = (frame: FrameLocator): Promise<number> =>
  frame.owner().evaluate(({ parentElement: figure, nextElementSibling: code }) => {
    const topOf = (element: Element | null): number => element?.getBoundingClientRect().top ?? NaN;
    return topOf(code) - topOf(figure) - (figure?.clientTop ?? 0);
  });

/** Whether the popup is inside its window, and the page shows the frame at both of its ends. */
async function isSeenWhole(frame: FrameLocator): Promise<boolean> {
  const box = await frame.locator('.x-popup').evaluate((one) => one.getBoundingClientRect().toJSON() as DOMRect);
  return frame.owner().evaluate((one, { left, top, bottom }) => {
    const { x, y } = one.getBoundingClientRect();
    return [top + 2, bottom - 2].every((end) => document.elementFromPoint(x + left + 20, y + end) === one);
  }, box);
}

const toggleTheme = (page: Page): Promise<void> => page.getByRole('button', { name: /light and dark/ }).click();

test('a dropdown opens at its full size over the page, which does not move, and closes on a click there', () =>
  visit('en-US/menu', async (page) => {
    const frame = await demo(page, 'dropdown');
    const below = page.getByRole('heading', { name: 'Upwards' });
    const before = await below.boundingBox();

    assert.equal(`${await placeOf(frame)}px`, await style(frame.owner(), '--height'));

    await frame.getByRole('button').click();

    await becomes(() => isSeenWhole(frame), true);
    assert.equal(await style(frame.locator('.x-popup'), 'height'), '300px');
    assert.deepEqual(await below.boundingBox(), before);
    assert.deepEqual(await seriousFindings(page), []);

    await page.getByRole('heading', { name: 'Menu' }).click();

    await frame.locator('.x-popup').waitFor({ state: 'detached' });
    await page.locator('.has-popups').waitFor({ state: 'detached' });
    await below.click({ trial: true, position: { x: 60, y: 10 } });
    assert.deepEqual(await below.boundingBox(), before);
    assert.equal(await frame.owner().getAttribute('sandbox'), 'allow-scripts allow-forms allow-modals allow-popups');
  }));

test('a popup that opens upwards, a fixed message and a long dialog are seen whole, and take no place', () =>
  visit('en-US/menu', async (page) => {
    for (const name of ['upwards', 'message', 'dialog'] as const) {
      const frame = await demo(page, name);
      const place = await placeOf(frame);
      await frame.getByRole('button').click();
      await becomes(() => isSeenWhole(frame), true);
      assert.equal(await placeOf(frame), place);

      await frame.getByRole('button').dispatchEvent('click');

      await page.locator('.has-popups').waitFor({ state: 'detached' });
      await becomes(() => style(frame.owner(), 'margin-block'), '-160px -480px');
    }
  }));

test('a tall demo has its height, and one that fills its window does not grow without end', () =>
  visit('en-US/menu', async (page) => {
    assert.ok((await placeOf(await demo(page, 'tall'))) > 1500);
    const screen = await demo(page, 'screen');
    await becomes(() => placeOf(screen), 520);
    await becomes(() => screen.locator('html').evaluate(() => innerHeight), 520);
  }));

test('what a demo shows from the start is inside its place, and covers nothing', () =>
  visit('en-US/menu', async (page) => {
    for (const name of ['panel', 'always open'] as const) {
      const frame = await demo(page, name);
      await becomes(() => isSeenWhole(frame), true);
    }
    assert.equal(await page.locator('.has-popups').count(), 0);
  }));

test("demos follow the site's theme by the switch in their stylesheet, at once and when they load", () =>
  visit('en-US/menu', async (page) => {
    const frame = await demo(page, 'dropdown');
    assert.equal(await style(frame.locator('body'), 'background-color'), LIGHT);

    await toggleTheme(page);

    await becomes(() => style(frame.getByRole('button'), 'color'), 'rgb(1, 1, 1)');
    assert.equal(await style(frame.locator('body'), 'background-color'), DARK);
    assert.deepEqual(await seriousFindings(page), []);
    await page.reload();
    assert.equal(await style((await demo(page, 'dropdown')).getByRole('button'), 'color'), 'rgb(1, 1, 1)');
    await toggleTheme(page);
    await becomes(() => style(frame.locator('body'), 'background-color'), LIGHT);
  }));

test("a media query gets the site's theme, not the system's", () =>
  visit(
    'en-US/menu',
    async (page) => {
      const frame = await demo(page, 'dropdown');
      await toggleTheme(page);
      await becomes(() => style(frame.getByRole('button'), 'outline-color'), 'rgb(2, 2, 2)');
      await becomes(() => style(frame.locator('body'), 'background-color'), DARK);
    },
    { darkTheme: { media: true, switches: [] } },
  ));

test('with no dark theme in its stylesheet a demo stays light, unless its script follows the theme', () =>
  visit(
    'en-US/menu',
    async (page) => {
      await toggleTheme(page);
      await page.reload();
      const plain = await demo(page, 'dropdown');
      assert.equal(await style(plain.locator('body'), 'background-color'), LIGHT);
      assert.equal(await plain.locator('html.dark').count(), 0);

      const scripted = await demo(page, 'script');
      await scripted.getByText('Night').waitFor();
      assert.equal(await style(scripted.locator('body'), 'background-color'), DARK);
      await toggleTheme(page);
      await scripted.getByText('Day').waitFor();
    },
    { darkTheme: { media: false, switches: [] } },
  ));

test("a demo is inside the classes that its library's own site gives it", () =>
  visit('try/en-US/menu', async (page) => {
    const frame = page.frameLocator('iframe');
    assert.equal(await style(frame.getByRole('heading', { name: 'Basic' }), 'color'), 'rgb(3, 3, 3)');
    assert.equal(await style(frame.getByRole('button'), 'letter-spacing'), '3px');
  }));

test("a demo for Vue 2 gets those wrappers too, and the mixin from its site's entry", () =>
  visit(
    'try/en-US/tag',
    async (page) => {
      const frame = page.frameLocator('iframe');
      await frame.getByRole('heading', { name: 'Translated' }).waitFor();
      assert.equal(await style(frame.getByText('New'), 'color'), 'rgb(4, 4, 4)');
      assert.equal(await frame.locator('.demo-block').count(), 0);
    },
    { site: process.env.VUE2_SITE },
  ));

test("a phone's long page that listens to scrolling gets a window to scroll in", () =>
  visit(
    'en-US/tag',
    async (page) => {
      const frame = page.frameLocator('figure[data-demo] > iframe');
      await becomes(() => placeOf(frame), 520);
      await becomes(() => frame.locator('html').evaluate(() => innerHeight), 520);
      await frame.locator('html').evaluate(() => scrollTo(0, 300));
      await frame.getByText('Scrolled').waitFor();
    },
    { site: process.env.VUE2_SITE },
  ));
