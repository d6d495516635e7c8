import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expandIdioms } from '../src/script/idioms/expand.ts';
import { idOf } from '../src/script/query.ts';
import { jobWith } from './job.ts';

const FILES = { 'src/[a]/one.ts': '', 'src/[a]/deep/index.ts': '', 'src/[a]/.hidden.ts': '', 'src/b.ts': '' };

function expanded(code: string): string {
  return expandIdioms(jobWith({ ...FILES, 'src/[a]/main.ts': code }), 'src/[a]/main.ts', code, 'ts');
}

const keysOf = (code: string): string[] =>
  [...expanded(code).matchAll(/"([^"]*)": \(\) =>/g)].map(([, key]) => key ?? '');

for (const [code, keys] of Object.entries({
  "import.meta.glob('./*.ts')": ['./one.ts'],
  "import.meta.glob('./*.ts', { exhaustive: true })": ['./.hidden.ts', './one.ts'],
  "import.meta.glob(['../**/*.ts', '!**/deep/**'])": ['./one.ts', '../b.ts'],
  "import.meta.glob('@/*.ts')": ['/src/b.ts'],
  "import.meta.glob('./*.ts', { base: './deep' })": ['./index.ts'],
  "import('./' + name + '.ts')": ['./one.ts'],
  'require(`./${name}`)': ['./one.ts', './one', './deep/index.ts', './deep', './deep/index'],
})) {
  test(`${code} chooses among ${keys.join(', ')}`, () => assert.deepEqual(keysOf(code), keys));
}

test('the lines after a rewritten call keep their numbers', () => {
  assert.equal(expanded("import.meta.glob(\n'./*.ts',\n{ eager: true })\nlast()").split('\n')[3], 'last()');
});

test('what only looks like an idiom stays as it is', () => {
  const code = "// import.meta.glob('./*')\nconst text = 'require(`./${a}`)', url = new URL(a, base); import(url);";
  assert.equal(expanded(code), code);
});

for (const [file, query, id] of [
  ['a.png', 'url', 'a.png'],
  ['a.png', 'v=2&no-inline', 'a.png'],
  ['a.css', 'inline', 'a.css?inline'],
  ['a.ts', 'worker&inline', 'a.ts?worker'],
  ['a.ts', 'url&worker', 'a.ts?worker-url'],
  ['a.svg', 'skipsvgo', 'a.svg?component'],
] as const) {
  test(`${file}?${query} is ${id}`, () => assert.equal(idOf(jobWith({}), file, query), id));
}
