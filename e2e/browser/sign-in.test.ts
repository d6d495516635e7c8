// Run by SignInIT, with the private library sso-ui and a second replica that reads groups from UserInfo.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';
import { startProvider } from './identity-provider.ts';

const { URL: REGISTRY = '', REPLICA = '', ISSUER = '', CLIENT_SECRET = '' } = process.env;
const DOCS = '/docs/sso-ui/1.0.0/en-US/button';
const provider = await startProvider(ISSUER, REGISTRY, CLIENT_SECRET);
const browser = await launch();
after(() => {
  provider.stop();
  return browser.close();
});

async function atProvider(start = '/login'): Promise<Page> {
  const page = await browser.newPage({ baseURL: REGISTRY, viewport: { width: 1440, height: 900 } });
  await page.goto(start);
  if (start !== '/login') await page.getByRole('link', { name: 'Sign in', exact: true }).first().click();
  await page.getByRole('link', { name: 'Use single sign-on' }).click();
  return page;
}

async function signIn(user: string, start?: string): Promise<Page> {
  const page = await atProvider(start);
  await page.getByLabel('User').fill(user);
  await page.getByRole('button', { name: 'Go on' }).click();
  await page.waitForURL((url) => url.origin === REGISTRY);
  return page;
}

const status = async (page: Page, url: string) => (await page.request.get(url, { maxRedirects: 0 })).status();

/** Begins a sign-in for a user whom the provider knows already, and gives the URL that it sends them back to. */
async function callbackUrl(page: Page): Promise<string> {
  const location = async (url: string) => (await page.request.get(url, { maxRedirects: 0 })).headers().location ?? '';
  return location(await location('/login/sso'));
}

test('a writer signs in, comes back to the page, runs a private demo, and signs out everywhere', async () => {
  const page = await signIn('developer', DOCS);
  await page.waitForURL(DOCS);
  await page.frameLocator('.phone iframe').getByRole('button', { name: 'Inside' }).waitFor();
  const demo = await page.locator('.phone iframe').evaluate((frame: HTMLIFrameElement) => frame.src);
  const asked = new URL(provider.requests.find((line) => line.startsWith('/auth?'))?.split(' ')[0] ?? '', ISSUER);
  assert.equal(asked.searchParams.get('code_challenge_method'), 'S256');
  assert.ok(asked.searchParams.get('state') && asked.searchParams.get('nonce'));
  const cookies = (await page.context().cookies()).filter(({ name }) => /^(nuthatch|q_)/.test(name));
  assert.deepEqual(
    cookies.map(({ name, httpOnly, sameSite }) => [name, httpOnly, sameSite]),
    [['nuthatch_session', true, 'Lax']],
  );
  assert.equal(await status(page, `${REPLICA}/libraries/sso-ui/usage`), 200);
  assert.equal(await status(page, '/admin'), 403);

  await page.goto('/');
  await page.locator('summary', { hasText: 'developer@example.com' }).click();
  await page.getByText(/Signed in as .* until 20/).waitFor();
  assert.deepEqual(await seriousFindings(page), []);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('button', { name: 'End my session' }).click();
  await page.waitForURL('/');
  await page.getByRole('link', { name: 'Sign in', exact: true }).click();
  await page.getByRole('link', { name: 'Use single sign-on' }).click();
  await page.getByLabel('User').waitFor();

  await page.context().addCookies(cookies);
  for (const url of [DOCS, REPLICA + DOCS, demo]) assert.equal(await status(page, url), 404, url);
});

test('one replica finishes what another began, and can take the groups from UserInfo', async () => {
  const page = await signIn('designer');
  await page.getByRole('alert').getByText('named no groups at all').waitFor();

  assert.equal(await status(page, (await callbackUrl(page)).replace(REGISTRY, REPLICA)), 303);
  assert.equal(await status(page, DOCS), 200);
  assert.equal(await status(page, '/libraries/sso-ui/usage'), 403);
});

test('a sign-in that is cancelled, is in no group or comes to another browser says so', async () => {
  const cancelled = await atProvider();
  await cancelled.getByRole('button', { name: 'Cancel' }).click();
  await cancelled.getByRole('alert').getByText('did not sign you in (access_denied)').waitFor();
  assert.deepEqual(await seriousFindings(cancelled), []);

  const guest = await signIn('guest');
  await guest.getByRole('alert').getByText('guest@example.com is in no group that has access').waitFor();

  const callback = await callbackUrl(guest);
  await cancelled.goto(callback);
  await cancelled.getByRole('alert').getByText('was not begun in this browser').waitFor();
  await guest.goto(callback.replace('code=', 'code=x'));
  await guest.getByRole('alert').getByText('did not confirm the sign-in').waitFor();
});
