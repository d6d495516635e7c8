// Run by RegistryIT, which has pushed the library "history".
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const browser = await launch();
after(() => browser.close());
const page = await browser.newPage({ baseURL: process.env.URL });
const faults: string[] = [];
page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
page.on('dialog', (dialog) => faults.push(dialog.message()));

async function check(): Promise<void> {
  assert.deepEqual([...faults, ...(await seriousFindings(page))], []);
}

test('a search in Chinese leads to a component, and on to one that it uses', async () => {
  await page.goto('/');
  await check();
  await page.getByRole('searchbox').fill('小标签');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Tag' }).click();
  await page.getByRole('link', { name: 'Button' }).click();
  await page.getByText('The prop round is new.').waitFor();
  assert.deepEqual(await page.locator('.chart g text').allTextContents(), ['1.0.0', '1.1.0', '2.0.0']);
  await check();
});

test('a query stays text', async () => {
  await page.goto(`/search?q=${encodeURIComponent('"><img src=x onerror=alert(1)>')}`);
  assert.match(await page.locator('h1').innerText(), /<img src=x/);
  await check();
});

test('the docs lead to the history and to upgrade notes', async () => {
  await page.goto('/docs/history/latest/en-US/button');
  await page.getByRole('link', { name: 'History of this component' }).click();
  await page.waitForURL('**/libraries/history/components/Button');
  await page.goBack();
  await page.getByRole('link', { name: 'Releases', exact: true }).click();
  await page.getByLabel('From').selectOption('1.0.0');
  await check();
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByText('3 changes can break your app.').waitFor();
  assert.equal(await page.locator('.breaking').first().innerText(), 'The export useOld is removed.');
  await check();
});
