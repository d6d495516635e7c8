// Run by RecoveryIT, when build 2 of lost-blob has been dead-lettered and its cause mended.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const browser = await launch();
after(() => browser.close());

test('the admin signs in, reads the log of a failed build, and retries its dead letter', async () => {
  const page = await browser.newPage({ baseURL: process.env.URL });
  await page.goto('/ops');
  await page.getByRole('link', { name: 'Sign in with a token' }).click();
  await page.getByLabel('Token').fill(process.env.TOKEN ?? '');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('img', { name: 'Time from push to published' }).waitFor();
  assert.deepEqual(await seriousFindings(page), []);

  const rows = page.getByRole('row', { name: /lost-blob 2/ });
  await rows.getByRole('link', { name: 'Log' }).click();
  await page.getByText('Ended as failed').waitFor();
  await page.goBack();
  await rows.getByRole('button', { name: 'Retry' }).click();
  await page.getByText('Started build 3 of lost-blob').waitFor();
});
