import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browserQueries } from '../src/style/browsers.ts';
import { jobWith } from './job.ts';

function queriesWith(code: string): string[] {
  const job = jobWith({ 'node_modules/shared/package.json': '{}', 'node_modules/shared/index.js': code }, ['shared']);
  job.workspace.dialect.browsers.push('extends shared', 'ios 12');
  return browserQueries(job);
}

test('a package of browsers is read, as a list or by environment', () => {
  assert.deepEqual(queriesWith("'use strict'; module.exports = ['> 1%'];"), ['> 1%', 'ios 12']);
  assert.deepEqual(queriesWith("module.exports = { production: ['> 2%'], test: [] };"), ['> 2%', 'ios 12']);
});

test('one that computes its list, or extends another, is refused', () => {
  assert.throws(() => queriesWith('module.exports = list();'), /cannot be read/);
  assert.throws(() => queriesWith("module.exports = ['extends other'];"), /cannot be read/);
});
