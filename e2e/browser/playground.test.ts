// Run by PlaygroundIT, which has built the libraries in src/test/resources/playground into VUE3 and VUE2.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const ORIGIN = 'http://127.0.0.1';
const browser = await launch();
after(() => browser.close());

/** Opens a page of a site whose folder is in the variable that its path starts with. `loaded` grows by each file's name. */
async function open(url: string, options: BrowserContextOptions = {}): Promise<{ page: Page; loaded: string[] }> {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  context.setDefaultTimeout(20_000);
  const loaded: string[] = [];
  await context.route('http://127.0.0.1*/**', (route) => {
    const [, site = '', ...rest] = new URL(route.request().url()).pathname.split('/');
    loaded.push(rest.at(-1) ?? '');
    return route.fulfill({ path: path.join(process.env[site] ?? '', ...rest) });
  });
  const page = await context.newPage();
  await page.goto(new URL(url, ORIGIN).href);
  return { page, loaded };
}

const inFrame = (box: Locator): Locator => box.frameLocator('iframe').locator('body');
const style = (element: Locator, name: string): Promise<string> =>
  element.evaluate((one, property) => getComputedStyle(one).getPropertyValue(property), name);
const linkWith = (name: string, state: object): string =>
  `/VUE3/en-US/${name}.html#playground=${encodeURIComponent(JSON.stringify(state))}`;

async function playgroundOf(page: Page): Promise<{ box: Locator; shown: Locator }> {
  const box = page.locator('.playground');
  await box.scrollIntoViewIfNeeded();
  return { box, shown: inFrame(box) };
}

/** Presses a demo's Edit button, and gives a function that replaces parts of its original source. */
async function edit(demo: Locator): Promise<(...pairs: [from: string, to: string][]) => Promise<void>> {
  await demo.getByRole('button', { name: 'Edit' }).click();
  const input = demo.getByRole('textbox');
  const original = await input.inputValue();
  return (...pairs) => input.fill(pairs.reduce((text, [from, to]) => text.replace(from, to), original));
}

test('a playground sets props and slots, logs events, and gives its code and a link', async () => {
  const { page, loaded } = await open('/VUE3/en-US/stepper.html');
  const { box, shown } = await playgroundOf(page);
  await shown.getByText('Caption 0Stepper').waitFor();

  await box.getByLabel('caption').fill('Say "hi"');
  await box.getByLabel('size').selectOption('large');
  await box.getByLabel('step', { exact: true }).fill('5');
  await box.getByLabel('#default').fill('<Add>');
  await box.getByLabel('#hint').fill('{{ 1 + 1 }}');
  await box.getByLabel('unit').fill('{ symbol');
  await box.getByText('Not JSON yet').waitFor();
  await box.getByLabel('unit').fill('{ "symbol": "kg" }');
  await shown.locator('.large', { hasText: 'Say "hi" 0kg<Add>{{ 1 + 1 }}' }).waitFor();
  await shown.getByRole('button').click();
  await shown.getByText('5kg').waitFor();
  await box.getByRole('log').getByText('press').waitFor();
  assert.match(await box.getByRole('log').innerText(), /^press (Pointer|Mouse)Event, 5\nupdate:modelValue 5$/);
  assert.equal(await box.getByLabel('model-value').inputValue(), '5');
  await box.getByLabel('disabled').check();
  assert.deepEqual(await seriousFindings(page), []);

  await box.getByRole('button', { name: 'Copy', exact: true }).click();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    `<script setup>
import { ref } from 'vue';

const model = ref(5);
</script>

<template>
  <dial-stepper
    caption="Say &quot;hi&quot;"
    size="large"
    :step="5"
    disabled
    :unit="{ symbol: 'kg' }"
    v-model="model"
  >
    &lt;Add>
    <template #hint><span v-pre>{{ 1 + 1 }}</span></template>
  </dial-stepper>
</template>
`,
  );
  assert.ok(!loaded.some((name) => name.startsWith('compile-')));

  await box.getByRole('link', { name: 'Copy link' }).click();
  await box.getByText('Copied').first().waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const phone = await open(link, { viewport: { width: 390, height: 800 }, colorScheme: 'dark' });
  const again = phone.page.locator('.playground');
  await inFrame(again).locator('.large:has(:disabled)', { hasText: 'Say "hi" 5kg<Add>' }).waitFor();
  assert.equal(await again.getByLabel('size').inputValue(), 'large');
  assert.equal(await phone.page.evaluate(() => document.documentElement.scrollWidth), 390);
  assert.deepEqual(await seriousFindings(phone.page), []);
  await again.getByRole('button', { name: 'Reset' }).click();
  await inFrame(again).getByText('Caption 0Stepper').waitFor();
});

test('a playground says when its component cannot render alone, or shows nothing', async () => {
  const { page } = await open('/VUE3/en-US/step.html');
  await page.getByText(/Step cannot render alone.*A step must be inside steps/).waitFor();

  await page.goto(`${ORIGIN}/VUE3/en-US/note.html`);
  const note = page.getByText('Note shows nothing with these props');
  await note.waitFor();
  await page.getByLabel('open').check();
  await page.getByLabel('html').fill('Here');
  await note.waitFor({ state: 'hidden' });
});

test('what a link holds is never run', async () => {
  const html = '<img src="data:," onerror="document.title = `ran`">Seen';
  const { page } = await open(linkWith('note', { component: 'Note', props: { open: true, html, id: 'undeclared' } }));
  const { box, shown } = await playgroundOf(page);
  await shown.getByText('Seen').waitFor();
  await box.and(page.locator('[data-outcome=shown]')).waitFor();
  assert.equal(await shown.evaluate(() => document.title), 'Demo');
  assert.equal(await shown.locator('#undeclared').count(), 0);
  await box.getByText('Some of the link does not fit').waitFor();

  await page.goto(`${ORIGIN}/VUE3/en-US/step.html#playground=%7Bcut`);
  await page.getByText('Some of the link does not fit').waitFor();
});

test('a live frame takes no code outside its sandbox', async () => {
  const { page } = await open('/VUE3/en-US/stepper.html');
  const src = await page
    .locator('figure[data-demo] > iframe')
    .last()
    .evaluate((frame: HTMLIFrameElement) => frame.src);
  await page.goto(`${src}&live`, { waitUntil: 'networkidle' });
  await page.getByText('Bare').waitFor();
  await page.evaluate(async () => {
    postMessage({ edit: { original: '', source: 'Taken' } }, '*');
    await new Promise((done) => setTimeout(done, 300));
  });
  assert.match(await page.locator('body').innerText(), /^Bare/);
});

test('a Vue 3 demo is edited, with its imports and styles', async () => {
  const { page, loaded } = await open('/VUE3/en-US/stepper.html');
  const demo = page.locator('figure[data-demo]').first();
  const shown = inFrame(demo);
  await shown.getByText('Apples 2').waitFor();
  assert.ok(!loaded.includes('compile-vue3.js'));

  const change = await edit(demo);
  await change(
    ['{ ref }', '{ computed, ref }'],
    ['{ fruit,', '{ other,'],
    ['= fruit;', "= other;\nimport { Note } from 'dial-ui';\nconst twice = computed((): number => count.value * 2);"],
    ['<i>Fresh</i>', '<i>Ripe</i><Note open :html="`Twice: ${twice}`" />'],
    ['rgb(0, 90, 0)', 'rgb(90, 0, 0)'],
  );
  await shown.getByText('Pears 2').waitFor();
  await shown.getByRole('button').click();
  await shown.getByText('Twice: 6').waitFor();
  assert.equal(await style(shown.locator('.shelf'), 'padding-top'), '7px');
  assert.equal(await style(shown.locator('i'), 'color'), 'rgb(90, 0, 0)');
  assert.deepEqual(await seriousFindings(page), []);

  const error = shown.getByRole('alert');
  await change(['</i>', '']);
  await error.getByText('Line 12: Element is missing end tag').waitFor();
  await change(['./fruit', 'left-pad']);
  await error.getByText("'left-pad' cannot be imported here").waitFor();
  await change(['(2)', '(JSON.parse("}"))']);
  await error.getByText('JSON').waitFor();
  await change(['7px', '9px'], ['Fresh', 'Still styled']);
  await error.getByText("needs the build's compiler").waitFor();
  assert.equal(await style(shown.locator('.shelf', { hasText: 'Still styled' }), 'padding-top'), '7px');
  await change(['$edge: 7px;', '// No variable'], ['$edge', '9px'], ['Fresh', 'Plain']);
  assert.equal(await style(shown.locator('.shelf', { hasText: 'Plain' }), 'padding-top'), '9px');

  await demo.getByRole('button', { name: 'Reset' }).click();
  assert.equal(await style(shown.getByText('Fresh'), 'color'), 'rgb(0, 90, 0)');
  assert.equal(await error.count(), 0);

  const bare = page.locator('figure[data-demo]').last();
  await (
    await edit(bare)
  )(['Bare', 'Dressed']);
  await inFrame(bare).getByText('Dressed 0').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  assert.equal(await page.evaluate(() => document.activeElement?.textContent), 'Reset');
});

test('Vue 2 has both', async () => {
  const { page } = await open('/VUE2/en-US/toggle.html');
  const demo = page.locator('figure[data-demo]');
  const change = await edit(demo);
  await change(["'dark'", "'unlit'"]);
  assert.equal(await style(inFrame(demo).getByText('unlit'), 'padding-top'), '5px');
  await change(
    ['<script>', '<script setup lang="ts">'],
    ['export default { data: () => ({ on: false }) };', "import { ref } from 'vue';\nconst on = ref<boolean>(true);"],
    ['</style>', '</style>\n<style scoped>b { color: rgb(0, 0, 90) }</style>'],
  );
  assert.equal(await style(inFrame(demo).getByText('lit', { exact: true }), 'color'), 'rgb(0, 0, 90)');
  await change(['</b>', '']);
  await inFrame(demo).getByText('Line 2: tag <b> has no matching end tag').waitFor();

  const { box, shown } = await playgroundOf(page);
  await box.getByLabel('#icon').fill('*');
  await shown.getByRole('button', { name: 'Toggle *' }).click();
  await shown.getByRole('button', { pressed: true }).waitFor();
  await box.getByRole('checkbox', { checked: true }).waitFor();
  assert.match(await box.locator('pre').innerText(), /model: true[^]*<knob-toggle v-model="model">/);
});

test('a named type opens in place with no script', async () => {
  const { page } = await open('/VUE3/en-US/stepper.html', { javaScriptEnabled: false });
  await page.getByRole('button', { name: 'Unit' }).click();
  assert.match(await page.locator(':popover-open').innerText(), /^interface Unit {\n.*Shown after the number/);
  await page.getByRole('button', { name: 'Scale' }).click();
  await page.getByText("type Scale = 'linear' | 'log';").waitFor();
  assert.ok(await page.locator('.playground').isHidden());
});
