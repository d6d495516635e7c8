import assert from 'node:assert/strict';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';

/** A page with script tags for Vue and for a library whose global is Ui, and a template mounted in `<main>`. */
export async function mountFromScriptTags(
  browser: Browser,
  vue: number,
  script: string,
  template: string,
): Promise<Page> {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setContent(`<main>${template}</main>`);
  await page.addScriptTag({
    path: path.resolve('node_modules', vue === 2 ? 'vue2/dist/vue.js' : 'vue/dist/vue.global.js'),
  });
  await page.addScriptTag({ path: script });
  await page.addScriptTag({
    content: vue === 2 ? `Vue.use(Ui); new Vue({ el: 'main' })` : `Vue.createApp({}).use(Ui).mount('main')`,
  });
  assert.deepEqual(errors, []);
  return page;
}
