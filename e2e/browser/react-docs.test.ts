// Run by ReactDocsIT, which has built the library in src/test/resources/react-docs into SITE.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import type { Locator } from 'playwright-core';
import { seriousFindings } from './accessibility.ts';
import { launch } from './chromium.ts';

const browser = await launch();
after(() => browser.close());
const page = await browser.newPage();
page.setDefaultTimeout(20_000);
const loaded: string[] = [];
await page.route('http://127.0.0.1/**', (route) => {
  const { pathname } = new URL(route.request().url());
  loaded.push(path.basename(pathname));
  return route.fulfill({ path: path.join(process.env.SITE ?? '', pathname) });
});
await page.goto('http://127.0.0.1/en-US/stepper.html');

const demo = (index: number): Locator => page.locator('figure[data-demo]').nth(index);

async function frameOf(box: Locator): Promise<Locator> {
  await box.scrollIntoViewIfNeeded();
  return box.frameLocator('iframe').locator('body');
}

test("a demo runs with its sheet, inside the wrapper, which follows the site's theme", async () => {
  const shown = await frameOf(demo(0));
  await shown.getByRole('button').click();
  await shown.locator('[data-wrapper="en-US day"]', { hasText: 'Pears 3' }).waitFor();
  assert.equal(await shown.locator('[class^=shelf]').evaluate((one) => getComputedStyle(one).paddingTop), '7px');
  await page.emulateMedia({ colorScheme: 'dark' });
  await shown.locator('[data-wrapper="en-US night"]', { hasText: 'Pears 3' }).waitFor();
  await page.emulateMedia({ colorScheme: 'light' });
});

test('errors in a handler and in render show in the frame', async () => {
  const bare = await frameOf(demo(1));
  await bare.getByRole('button').click();
  await bare.getByRole('alert').getByText('JSON').waitFor();
  await (await frameOf(demo(2))).getByRole('alert').getByText('Packing must be inside steps').waitFor();
});

test('a story has its args and decorators', async () => {
  const large = await frameOf(demo(3));
  await large.getByRole('region', { name: "It's a basket" }).locator('.large', { hasText: 'Plums 4' }).waitFor();
  const counting = await frameOf(demo(4));
  await counting.getByRole('button', { name: "Don't stop" }).click();
  await counting.getByText('Plums 10').waitFor();
  assert.equal(await demo(4).getByRole('button', { name: 'Edit' }).count(), 0);
});

test('the playground sets props and children, logs callbacks and gives JSX', async () => {
  const box = page.locator('.playground');
  const shown = await frameOf(box);
  await box.getByLabel('label').fill('Say "hi"');
  await box.getByLabel('size').selectOption('large');
  await box.getByLabel('children').fill('<Add>');
  await shown.locator('.large', { hasText: 'Say "hi" 0' }).getByRole('button', { name: '<Add>' }).click();
  await box.getByRole('log').getByText('onChange').waitFor();
  await box.getByText('useState(1)').waitFor();
  assert.match(await box.getByRole('log').innerText(), /^onChange 1\nonPress (Pointer|Mouse)Event$/);
  assert.equal(
    await box.locator('pre > code').textContent(),
    `import { useState } from 'react';
import { Stepper } from 'dial-react';

export default function Demo() {
  const [value, setValue] = useState(1);
  return (
    <Stepper
      label={'Say "hi"'}
      size="large"
      value={value}
      onChange={setValue}
    >
      {'<Add>'}
    </Stepper>
  );
}
`,
  );
});

test('an edited demo is compiled in its frame, by a compiler that is loaded only then', async () => {
  assert.ok(!loaded.includes('compile-react.js'));
  await demo(0).getByRole('button', { name: 'Edit' }).click();
  const [input, shown] = [demo(0).getByRole('textbox'), await frameOf(demo(0))];
  const original = await input.inputValue();
  await input.fill(original.replace('Pears', 'Limes').replace('(2)', '(8)'));
  await shown.locator('[class^=shelf]', { hasText: 'Limes 8' }).waitFor();
  assert.ok(loaded.includes('compile-react.js'));
  assert.deepEqual(await seriousFindings(page), []);

  await input.fill(original.replace('</div>', '</div'));
  await shown.getByRole('alert').getByText('Unexpected token').waitFor();
  await shown.getByText('Limes 8').waitFor();
  await input.fill(original.replace('(2)', '(JSON.parse("}"))'));
  await shown.getByRole('alert').getByText('JSON').waitFor();
  await demo(0).getByRole('button', { name: 'Reset' }).click();
  await shown.getByText('Pears 2').waitFor();
  assert.equal(await shown.getByRole('alert').count(), 0);
});

test('a playground says when its component cannot render alone', async () => {
  await page.goto('http://127.0.0.1/en-US/step.html');
  await page.getByText(/Step cannot render alone.*Title must be inside steps/).waitFor();
});
