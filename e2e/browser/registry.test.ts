// Run by RegistryIT, which has pushed the library "history", and made others whose names start so.
import assert from 'node:assert/strict';
import { after, afterEach, test } from 'node:test';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';
import { crawl } from './crawl.ts';

const browser = await launch();
after(() => browser.close());
const page = await browser.newPage({ baseURL: process.env.URL });
const faults: string[] = [];
page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
page.on('dialog', (dialog) => faults.push(dialog.message()));

afterEach(() => assert.deepEqual(faults, []));

/** Other tests have libraries in the same registry. */
const isOurs = ({ pathname }: URL): boolean =>
  !/\/(libraries|docs|ops\/builds)\/(?!history)|\/login\/sso/.test(pathname);

/** Pages that differ only in a component, a number or a stable version share a template and its states. */
const kindOf = ({ pathname }: URL): string =>
  pathname.replace(/^\/docs\/.*/, '/docs').replace(/(components|builds|files|releases)\/(?!preview|1\.1).*/, '$1/*');

for (const [who, token, colorScheme, width] of [
  ['a stranger', '', 'light', 1280],
  ['the admin', process.env.TOKEN, 'dark', 390],
] as const) {
  test(`${who} finds no dead link, and each kind of page accessible, ${colorScheme} and ${width} wide`, async () => {
    const visitor = await browser.newPage({
      colorScheme,
      viewport: { width, height: 800 },
      extraHTTPHeaders: token ? { Authorization: `Bearer ${token}` } : {},
    });
    const { pages, dead } = await crawl(visitor, new URL('/', process.env.URL), isOurs);
    assert.deepEqual(dead, []);
    const paths = pages.map(({ pathname }) => pathname);
    for (const deep of [
      '/libraries/history/files/2.0.0/RULES.md',
      '/libraries/history/components/Fresh',
      '/libraries/history/builds/8',
      '/libraries/history-packed/files/1.0.0/LICENSE',
      '/docs/history/preview-draft/en-US/draft',
    ]) {
      assert.ok(paths.includes(deep), deep);
    }
    assert.equal(paths.includes('/libraries/history-private'), Boolean(token));

    const findings: string[] = [];
    // The library "history" has every kind of page. The others differ on their first.
    const checked = pages.filter(({ pathname }) => !/history-\w+\//.test(pathname));
    for (const url of new Map(checked.map((url) => [kindOf(url), url])).values()) {
      await visitor.goto(url.href);
      findings.push(...(await seriousFindings(visitor)));
      if (await visitor.evaluate(() => document.documentElement.scrollWidth > innerWidth)) {
        findings.push(`${url.href} is wider than the window`);
      }
    }
    assert.deepEqual(findings, []);
    await visitor.close();
  });
}

test("a library's page shows the README's image, and copies the install line", async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/libraries/history');
  await page.getByAltText('Logo').evaluate((image: HTMLImageElement) => image.decode());
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await page.getByText('Copied').waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^npm install @acme\/history@2\.0\.0 /);
});

test('the latest release opens on the same page if it has that, and else on its first', async () => {
  for (const [from, to] of [
    ['button', 'button'],
    ['draft', 'index'],
  ]) {
    await page.goto(`/docs/history/preview-draft/en-US/${from}`);
    await page.getByRole('link', { name: 'Go to the latest release' }).click();
    await page.waitForURL(`**/docs/history/latest/en-US/${to}`);
  }
});

test('a search in Chinese leads to a component, and on to one that it uses', async () => {
  await page.goto('/');
  await page.getByRole('searchbox').first().fill('小标签');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Tag' }).click();
  await page.getByRole('link', { name: 'Button' }).click();
  await page.getByText('The prop round is new.').waitFor();
  assert.deepEqual(await page.locator('.chart g text').allTextContents(), ['1.0.0', '1.1.0', '2.0.0']);
});

test('a query stays text', async () => {
  await page.goto(`/search?q=${encodeURIComponent('"><img src=x onerror=alert(1)>')}`);
  assert.match(await page.locator('h1').innerText(), /<img src=x/);
  await page.goto('/search?q=history');
  assert.deepEqual(await seriousFindings(page), []);
});

test('the docs lead to the history and to upgrade notes', async () => {
  await page.goto('/docs/history/latest/en-US/button');
  await page.getByRole('link', { name: 'History of this component' }).click();
  await page.waitForURL('**/libraries/history/components/Button');
  await page.goBack();
  await page.getByRole('link', { name: 'Releases', exact: true }).click();
  await page.getByRole('link', { name: 'All releases' }).click();
  await page.getByLabel('From').selectOption('1.0.0');
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByText('3 changes can break your app.').waitFor();
  assert.equal(await page.locator('.breaking').first().innerText(), 'The export useOld is removed.');
});
