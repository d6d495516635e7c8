// Run by BuildPageIT, when build 1 of broken-button has failed.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const browser = await launch();
after(() => browser.close());

test('a reader sees the line that failed, and a writer retries and watches the new build end', async () => {
  const page = await browser.newPage({ baseURL: process.env.URL });
  await page.goto('/libraries/broken-button/builds/1');
  assert.match(await page.locator('.diagnostic.error .marked').first().innerText(), /const <b>broken = ;/);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    assert.deepEqual(await seriousFindings(page), []);
  }

  await page.getByRole('link', { name: 'Sign in to retry' }).click();
  await page.getByLabel('Token').fill(process.env.TOKEN ?? '');
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await page.getByRole('button', { name: 'Retry' }).click();
  await page.getByRole('heading', { name: 'Build 2 failed' }).waitFor({ timeout: 120_000 });

  await page.goto('/libraries/broken-button/builds/1');
  await page.getByRole('link', { name: 'build 2' }).waitFor();
  assert.equal(await page.getByRole('button', { name: 'Retry' }).count(), 0);
});
