// Run by SignInIT, with the private library sso-ui and a second replica that reads groups from UserInfo.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';
import { startProvider } from './identity-provider.ts';

const { URL: REGISTRY = '', REPLICA = '', ISSUER = '', CLIENT_SECRET = '', TOKEN = '' } = process.env;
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

test('an admin manages a library, its tokens and its remote, while the provider is down', async () => {
  const page = await signIn('operator', '/ops');
  await page.getByRole('heading', { name: 'Operations' }).waitFor();
  const before = provider.requests.length;
  for (const path of ['/api/v1/libraries/sso-ui', '/login/sso/callback']) {
    await fetch(REGISTRY + path, { headers: { Authorization: `Bearer ${TOKEN}` } });
  }
  assert.deepEqual(provider.requests.slice(before), [], 'a token of ours must not reach the provider');
  provider.stop();

  await page.getByRole('link', { name: 'Manage', exact: true }).click();
  await page.getByLabel('Name').fill('sso-made');
  await page.getByLabel('Private').check();
  assert.deepEqual(await seriousFindings(page), []);
  await page.getByRole('button', { name: 'Create library' }).click();

  const general = page.getByRole('region', { name: 'Access and releases' });
  await general.getByLabel('Gate').selectOption('reject');
  await general.getByRole('button', { name: 'Save' }).click();
  await general.getByText('Saved.').waitFor();
  const remote = page.getByRole('region', { name: 'Remote' });
  await remote.getByLabel('Repository URL').fill(`${REGISTRY}/git/sso-empty.git`.replace('//', '//user:hush-hush@'));
  await remote.getByRole('button', { name: 'Save' }).click();
  await remote.getByText('Saved.').waitFor();

  await page.getByLabel('Label', { exact: true }).fill('CI');
  await page.getByRole('button', { name: 'Create token' }).click();
  const token = await page.getByText(/^nh_/).innerText();
  assert.deepEqual(await seriousFindings(page), []);
  const read = () => fetch(`${REGISTRY}/api/v1/libraries/sso-made`, { headers: { Authorization: `Bearer ${token}` } });
  const library = await (await read()).json();
  assert.deepEqual([library.private, library.gate], [true, 'reject']);
  await page.getByRole('button', { name: /^Revoke token/ }).click();
  await page.getByRole('row', { name: /CI read .*UTC .*UTC .*UTC revoked/ }).waitFor();
  assert.doesNotMatch(await page.content(), /nh_|hush-hush/);
  assert.equal((await read()).status, 404);

  for (const [typed, outcome] of Object.entries({ 'sso-ui': 'Nothing was deleted', 'sso-made': 'is deleted' })) {
    await page.getByLabel('Type sso-made to confirm').fill(typed);
    await page.getByRole('button', { name: 'Delete library' }).click();
    await page.getByText(outcome).waitFor();
  }
});
