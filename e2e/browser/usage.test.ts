// Run by UsageIT, with the page of a library that two apps have reported to, and a token that may write to it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const { LIBRARY = '', TOKEN = '' } = process.env;
const browser = await launch();
after(() => browser.close());

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
] as const) {
  test(`a writer finds the usage pages accessible, ${colorScheme} and ${width} wide`, async () => {
    const page = await browser.newPage({
      colorScheme,
      viewport: { width, height: 800 },
      extraHTTPHeaders: { Authorization: `Bearer ${TOKEN}` },
    });
    await page.goto(LIBRARY);
    for (const link of ['Usage by apps', 'Button']) {
      await page.getByRole('link', { name: link, exact: true }).click();
      await page.getByText('blog-app (1), till-app (1)').waitFor();
      await page.waitForLoadState();
      assert.deepEqual(await seriousFindings(page), []);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    }
  });
}
