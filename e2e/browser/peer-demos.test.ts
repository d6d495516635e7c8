// Run by PeerDemosIT, which has built its two libraries into VUE3_SITE and VUE2_SITE.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import type { FrameLocator, Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const browser = await launch();
after(() => browser.close());

async function open(site: string, name: string): Promise<Page> {
  const page = await browser.newPage();
  await page.route('**/*', (route) =>
    route.fulfill({ path: path.join(process.env[site] ?? '', decodeURI(new URL(route.request().url()).pathname)) }),
  );
  await page.goto(`http://127.0.0.1/en-US/${name}.html`);
  return page;
}

async function demo(page: Page, position: number): Promise<FrameLocator> {
  const figure = page.locator('figure[data-demo]').nth(position);
  await figure.scrollIntoViewIfNeeded();
  const frame = figure.locator('> iframe').contentFrame();
  await frame.locator('html[data-state]').waitFor({ state: 'attached' });
  assert.deepEqual(await frame.locator('.nuthatch-error').allTextContents(), []);
  return frame;
}

test('the components in a VitePress page run with its script and its theme', async () => {
  const page = await open('VUE3_SITE', 'tour');

  const imported = await demo(page, 0);
  assert.equal(await imported.locator('p').textContent(), 'provided');
  assert.equal(await imported.locator('p').evaluate((p) => getComputedStyle(p).color), 'rgb(1, 2, 3)');
  assert.equal(await imported.locator('img').evaluate((img: HTMLImageElement) => img.naturalWidth), 7);

  const tag = await demo(page, 1);
  await tag.getByText('Pressed 0').click();
  await tag.getByText('Pressed 1').waitFor();

  const ofTheme = await demo(page, 2);
  await ofTheme.getByText('dark false, shared true').waitFor();
  assert.deepEqual(await seriousFindings(page), []);
  await page.locator('.theme-button').click();
  await ofTheme.getByText('dark true, shared true').waitFor();
});

test('a story renders with its args, its decorators and the preview', async () => {
  const page = await open('VUE3_SITE', 'peer-tag');

  const plain = (await demo(page, 0)).locator('.padded > button[data-tone=calm][title="A title"]:not([icon])');
  assert.equal(await plain.textContent(), '*Words');
  assert.equal(await (await demo(page, 1)).locator('.padded > [data-tone=loud]').textContent(), 'Drawn with setup');
  assert.deepEqual(await seriousFindings(page), []);
});

test('in Vue 2, bare markup and a story run inside the set-up module', async () => {
  const bare = await demo(await open('VUE2_SITE', 'tour'), 0);
  assert.deepEqual(await bare.locator('section[data-dark=false] b').allTextContents(), ['first', 'en-US']);

  const story = await demo(await open('VUE2_SITE', 'old-tag'), 0);
  assert.equal(await story.locator('b').textContent(), 'loud');
});
