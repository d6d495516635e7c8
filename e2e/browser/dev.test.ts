// Run by AuthoringIT, while nuthatch dev serves the git repository LIBRARY, which init and add have made, at URL.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { launch } from './chromium.ts';

const library = process.env.LIBRARY ?? '';
const browser = await launch();
after(() => browser.close());
const page = await browser.newPage({ baseURL: process.env.URL, viewport: { width: 800, height: 400 } });
page.setDefaultTimeout(90_000);
const frame = page.frameLocator('figure[data-demo] > iframe');
const git = (...words: string[]) => execFileSync('git', words, { cwd: library, stdio: 'ignore' });

/** By rename, as many editors save. */
function edit(name: string, from: string, to: string): void {
  const file = path.join(library, 'src/components/label', name);
  fs.writeFileSync(`${file}~`, fs.readFileSync(file, 'utf8').replace(from, to));
  fs.renameSync(`${file}~`, file);
}

test('a saved page shows, where the reader was, though its demo is slow to load', async () => {
  const place = () =>
    frame.owner().evaluate((element) => ({ top: scrollY, height: element.style.getPropertyValue('--height') }));
  await page.goto('/en-US/label');
  // The page loads again once the records have been read.
  await page.locator('.playground').waitFor({ state: 'attached' });
  await page.waitForLoadState();
  await page
    .locator('figure[data-demo] > iframe[style*="--height"]')
    .evaluate((element) => element.parentElement?.scrollIntoView());
  const before = await place();
  const whileLoading = Promise.withResolvers();
  await page.route('**/runtime.js', async (route) => {
    await setTimeout(300);
    whileLoading.resolve(await place());
    await route.continue();
  });

  edit('README.md', 'How large it is', 'How big it is');

  await page.getByRole('cell', { name: 'How big it is' }).waitFor();
  assert.ok(before.top > 100);
  assert.deepEqual(await whileLoading.promise, before);
  await frame.getByRole('button', { name: 'Medium' }).waitFor();
  await page.unrouteAll({ behavior: 'wait' });
  assert.deepEqual(await place(), before);
});

test('a saved component shows in its demo, and the page stays', async () => {
  await page.evaluate(() => (document.title = 'not loaded again'));
  await frame.owner().scrollIntoViewIfNeeded();
  edit('Label.vue', '<slot />', '<slot />!');
  await frame.getByRole('button', { name: 'Medium!' }).waitFor();
  assert.equal(await page.title(), 'not loaded again');
});

test('a new prop shows in the written table', async () => {
  edit('Label.vue', '{ size?:', '{ pill?: boolean; size?:');
  await page.getByRole('cell', { name: 'pill' }).waitFor();
  await page.waitForLoadState();
  await frame.owner().scrollIntoViewIfNeeded();
});

test('an error shows with its file and line, and goes when it is mended', async () => {
  edit('Label.vue', 'const emit', 'const const emit');
  assert.match(await page.getByRole('alert').innerText(), /^src\/components\/label\/Label\.vue:5:\d+: error/);
  await frame.getByRole('button', { name: 'Medium!' }).waitFor();
  edit('Label.vue', 'const const', 'const');
  await page.getByRole('alert').waitFor({ state: 'detached' });
});

test('pages come and go with their files, and with a switch of branch', async () => {
  git('switch', '--create', 'other');
  fs.mkdirSync(path.join(library, 'docs/新 folder'));
  fs.writeFileSync(path.join(library, 'docs/新 folder/more.md'), '# Only on this branch');
  fs.rmSync(path.join(library, 'docs/start.md'));
  await page.locator('.pages a', { hasText: 'Only on this branch' }).waitFor({ state: 'attached' });
  await page.locator('.pages a', { hasText: 'Getting started' }).waitFor({ state: 'detached' });
  git('add', '--all');
  git('commit', '--message', 'Other');

  git('switch', 'main');

  await page.getByRole('cell', { name: 'How large it is' }).waitFor();
  await page.waitForLoadState();
  await frame.owner().scrollIntoViewIfNeeded();
  await frame.getByRole('button', { name: 'Medium', exact: true }).waitFor();
  await page.locator('.pages a', { hasText: 'Only on this branch' }).waitFor({ state: 'detached' });
});
