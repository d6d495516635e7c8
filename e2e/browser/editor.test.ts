// Run by AuthoringIT, in an APP that has installed the example library from a registry.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { docsLink } from '../../editors/vscode/src/docs-link.ts';
import { completions, hover } from '../../editors/vscode/src/hints.ts';
import { componentsFor } from '../../editors/vscode/src/libraries.ts';
import { placeAt } from '../../editors/vscode/src/place.ts';

const file = path.join(process.env.APP ?? '', 'src/App.vue');
const components = componentsFor(file);

/** The bar is the cursor. */
const at = (text: string) => placeAt(text.replace('|', ''), text.indexOf('|'));

function offered(text: string, jsx = false): string[] {
  const place = at(text);
  return place ? completions(components, place, jsx).map(({ snippet }) => snippet) : [];
}

function hovered(text: string, jsx = false) {
  const place = at(text);
  return place && hover(components, place, jsx);
}

test('a tag in any spelling has its description', () => {
  for (const text of ['<pb-but|ton>', '<PbBu|tton />', 'a</pb-|button>', '<|Button>'])
    assert.equal(hovered(text)?.description, 'Starts an action, such as saving a form.');
  assert.equal(hovered('<but|ton>'), undefined);
  assert.equal(hovered('<pb-button>pb-but|ton'), undefined);
});

test('a prop and an event have theirs', () => {
  assert.equal(hovered('<pb-button :si|ze="x">')?.title, "size?: 's' | 'm' | 'l' = 'm'");
  assert.equal(hovered('<Button onCl|ick={go}>', true)?.description, 'It was pressed');
});

test('the link reaches the page of the installed version', async () => {
  const component = hovered('<pb-collapse-|item>')?.component;
  assert.ok(component);
  const page = await fetch(docsLink(file, component, '') ?? '');
  assert.match(page.url, /\/docs\/pebble-ui\/1\.0\.0\/en-US\/collapse-item$/);
  assert.match(docsLink(file, component, 'https://ui.example.com/') ?? '', /^https:\/\/ui\.example\.com\/docs\?/);
});

test('a tag comes with the cursor in its first prop, or its first required one', () => {
  assert.ok(offered('<p>\n<pb-|').includes('pb-button variant="$1">$0</pb-button>'));
  assert.ok(offered('<Pb|').includes('PbTabs :tabs="$1">$0</PbTabs>'));
  assert.ok(offered('return <|', true).includes('Tabs tabs={$1}>$0</Tabs>'));
});

test('props that are not yet written are offered, and events', () => {
  assert.deepEqual(offered('<pb-button\n v-if="a > b && c <d" variant="plain" :icon="x" |>'), [
    'size="$1"',
    'loading',
    'disabled',
    '@click="$1"',
  ]);
  assert.ok(offered('<pb-dialog |').includes('v-model:open="$1"'));
  assert.ok(offered('<CollapseItem title={() => <b>a</b>} icon|', true).includes('iconPosition="$1"'));
  assert.deepEqual(offered('<pb-button size="s">a |'), []);
});

test('values are quoted where the prop is bound', () => {
  assert.deepEqual(offered('<pb-button size="|">'), ['s', 'm', 'l']);
  assert.deepEqual(offered('<pb-collapse-item :icon-position="|'), ["'start'", "'end'"]);
});
