import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from '../src/check/inspect.ts';
import { excessNesting } from '../src/nesting.ts';

const factsOf = (file: string, text: string) => inspect({ [file]: text })[file] ?? assert.fail();

for (const [file, text, leftovers] of [
  ['a.mjs', 'const { A_B = C_D, [E_F]: g } = h; G_H: for (;;) break G_H;', ['C_D', 'E_F', 'h']],
  ['a.mjs', 'class A { B_C = 1; static D_E() {} } try {} catch (F_G) { F_G.H_I }', []],
  ['a.mjs', 'try { require("a") } catch {} require("b");', ['b']],
  ['a.cjs', 'require("b");', []],
  ['a.d.mts', 'export type A<T> = T extends { [K in keyof T]: infer U } ? [first: U, B] : Date;', ['B']],
  ['a.d.mts', 'export declare function is(value: unknown): value is C.D;', ['C']],
  ['a.css', '@layer a { b { --c: $d; e: url($f) } }', []],
] as const) {
  test(`${text} leaves ${leftovers.join(', ') || 'nothing'}`, () =>
    assert.deepEqual(
      factsOf(file, text).leftovers.map((one) => one.text),
      leftovers,
    ));
}

test('a declaration file exports all that it declares, unless it lists its exports', () => {
  assert.deepEqual(factsOf('a.d.mts', 'export type A = 1; type B = 1;').exports, ['A', 'B']);
  assert.deepEqual(factsOf('a.d.mts', 'export type A = 1; type B = 1; export {};').exports, ['A']);
});

test('brackets in strings and comments are no nesting', () => {
  const open = '['.repeat(600);
  assert.equal(excessNesting('a.js', `'${open}'; // ${open}\n\`${open}\``), undefined);
  assert.equal(excessNesting('a.js', `\n${open}`)?.line, 2);
});
