// Prints the text of a library's Card. The arguments are two scripts, which run as in a page: Vue, and the UMD file.
import fs from 'node:fs';
import process from 'node:process';
import vm from 'node:vm';

const page = vm.createContext({ console: globalThis.console });
for (const file of process.argv.slice(2)) vm.runInContext(fs.readFileSync(file, 'utf8'), page);
const { Vue } = page;
const { Card } = Object.values(page).find((value) => value.Card);

/** There is no DOM to mount on, so components are made and rendered here. */
function vue2Text(parent, vnode = parent._render()) {
  const { componentOptions, children = [], text } = vnode;
  if (componentOptions) return vue2Text(new componentOptions.Ctor({ _isComponent: true, _parentVnode: vnode, parent }));
  return text ?? children.map((child) => vue2Text(parent, child)).join('');
}

/** Enough for a `<script setup>` whose template is one element of text. */
function vue3Text() {
  return Card.setup({}, {})({}, []).children;
}

process.stdout.write(Vue.version.startsWith('2.') ? vue2Text(new Vue(Card)) : vue3Text());
