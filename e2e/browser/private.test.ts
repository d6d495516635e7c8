// Run by AccessIT, with a page of a private library and a token that reads it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch } from './chromium.ts';

const { PAGE = '', TOKEN = '' } = process.env;
const browser = await launch();
after(() => browser.close());

test('signing in opens the page and its demo, and signing out closes them', async () => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  assert.equal((await page.goto(PAGE))?.status(), 404);
  await page.getByRole('link', { name: 'Sign in with a token' }).click();
  for (const token of ['wrong', TOKEN]) {
    await page.getByLabel('Token').fill(token);
    await page.getByRole('button', { name: 'Sign in' }).click();
  }
  await page.waitForURL(PAGE);
  await page.frameLocator('.phone iframe').getByRole('button', { name: 'Inside' }).waitFor();

  await page.goto(new URL('/login', PAGE).href);
  await page.getByRole('button', { name: 'Forget my tokens' }).click();
  await page.getByRole('heading', { name: 'Libraries', exact: true }).waitFor();
  assert.equal((await page.goto(PAGE))?.status(), 404);
});
