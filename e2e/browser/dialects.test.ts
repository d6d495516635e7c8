// Run by PackagesIT, which has built a library in each dialect of JSX.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch } from './chromium.ts';
import { mountFromScriptTags } from './script-tags.ts';

const cases = JSON.parse(process.env.CASES ?? '[]') as { name: string; vue: number; script: string; html: string }[];
const browser = await launch();
after(() => browser.close());

for (const { name, vue, script, html } of cases) {
  test(name, async () => {
    const page = await mountFromScriptTags(browser, vue, script, '<probe></probe>');
    await page.locator('input').fill(' hi ');
    assert.equal(await page.locator('main').innerHTML(), html);
  });
}
