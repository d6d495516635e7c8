// Run by AuthoringIT, on the example library's own demos.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch } from './chromium.ts';

const browser = await launch();
after(() => browser.close());
const page = await browser.newPage({ baseURL: process.env.DOCS_URL, viewport: { width: 800, height: 2000 } });

async function demo(name: string, position: number, locale = 'en-US') {
  await page.goto(`${locale}/${name}`);
  const frame = page.locator('figure[data-demo] > iframe').nth(position);
  await frame.scrollIntoViewIfNeeded();
  return frame.contentFrame();
}

test('a Collapse keeps several open, and an accordion one', async () => {
  const several = await demo('collapse', 0);
  await several.getByRole('button', { name: 'Returns' }).click();
  await several.getByText('within 30 days').waitFor();
  assert.equal(await several.getByRole('button', { expanded: true }).count(), 2);
  assert.ok(await several.getByRole('button', { name: 'Gift wrapping' }).isDisabled());

  const accordion = await demo('collapse', 1);
  await accordion.getByRole('button', { name: 'Small' }).click();
  await accordion.getByRole('button', { name: 'Large' }).click();
  await accordion.getByText('Up to 2 kg').waitFor({ state: 'hidden' });
  await accordion.getByText('Up to 20 kg').waitFor();
});

test('a CollapseItem animates its height, turns its icon, and always shows its extra slot', async () => {
  const icons = await demo('collapse-item', 0);
  const moving = await icons.getByRole('button').evaluate(async (button: HTMLElement) => {
    button.click();
    await Promise.resolve();
    return document.getAnimations().map((one) => (one as CSSTransition).transitionProperty);
  });
  assert.ok(moving.includes('grid-template-rows') && moving.includes('rotate'), String(moving));
  const style = await icons
    .locator('svg')
    .evaluate((icon) => [icon.style.rotate, icon.style.color, icon.style.fontSize, getComputedStyle(icon).order]);
  assert.deepEqual(style, ['45deg', 'rgb(124, 58, 237)', '20px', '-1']);

  const extra = await demo('collapse-item', 1);
  await extra.getByText('3 items').waitFor();
  assert.ok(await extra.getByText('Two mugs').isHidden());
});

test('a Video plays and pauses with either controls, and retries after an error', async () => {
  const usual = await demo('video', 0);
  await usual.getByRole('button', { name: 'Play' }).click();
  await usual.getByText(/0:0[1-3] \/ 0:04/).waitFor();
  await usual.getByRole('button', { name: 'Pause' }).click();
  assert.deepEqual(
    await usual.locator('video').evaluate((video: HTMLVideoElement) => [video.paused, video.loop, video.muted]),
    [true, true, true],
  );

  const own = await demo('video', 1);
  await own.getByRole('button', { name: 'Go' }).click();
  await own.getByRole('button', { name: 'Hold' }).waitFor();

  const broken = await demo('video', 2, 'zh-CN');
  await broken.getByRole('button', { name: '重试' }).click();
  await broken.getByText('Failures: 2').waitFor();
});

test('showDialog resolves to the answer, and Escape cancels', async () => {
  const frame = await demo('dialog', 1);
  await frame.getByRole('button', { name: 'Delete' }).click();
  await frame.getByRole('button', { name: 'OK' }).click();
  await frame.getByText('Deleted').waitFor();
  await frame.getByRole('button', { name: 'Delete' }).click();
  await frame.getByRole('dialog').press('Escape');
  await frame.getByText('Kept').waitFor();
  assert.equal(await frame.locator('dialog').count(), 0);
});

test('a Dialog in a template follows its model, and setLocale changes its words', async () => {
  const frame = await demo('dialog', 0);
  await frame.getByRole('button', { name: 'Sign out' }).click();
  await frame.getByRole('button', { name: 'Cancel' }).click();
  await frame.getByRole('dialog').waitFor({ state: 'hidden' });

  const locale = await demo('locale', 0);
  await locale.getByRole('button', { name: '中文' }).click();
  await locale.getByRole('button', { name: '确定' }).waitFor();
});

test('showToast replaces the last one, and it goes by itself', async () => {
  const frame = await demo('toast', 0);
  await frame.getByRole('button', { name: 'Upload' }).click();
  await frame.getByRole('button', { name: 'Save' }).click();
  assert.deepEqual(await frame.getByRole('status').allInnerTexts(), ['Saved']);
  await frame.getByRole('status').waitFor({ state: 'detached' });
});

test('Tabs give their slots the tab, and the arrow keys change the model', async () => {
  const frame = await demo('tabs', 0);
  await frame.getByRole('tab', { name: 'Sent', selected: true }).press('ArrowRight');
  await frame.getByText('Nothing in Inbox. The model is “inbox”.').waitFor();
});
