// The compiler for edited React demos. It is loaded into a demo's frame when the reader starts to edit.
import { asJsxModule } from '../../../../bundle-builder/toolchain/src/demo/jsx-module.ts';
import type { Exports, Modules } from '../stage/framework.ts';
import { evaluate, provideCompiler } from '../vue/compiling.ts';

provideCompiler({
  component(source, _id, require) {
    const [libraryName = ''] = (window as { nuthatchModules?: Modules }).nuthatchModules?.libraryNames ?? [];
    const { createElement: element, Fragment } = require('react') as Exports;
    const exports = evaluate(asJsxModule(source, libraryName), 'tsx', require, { element, Fragment });
    if (exports.default === undefined) throw new Error('The demo must have a component as its default export');
    return exports.default;
  },
  // A demo's styles are in the sheets that it imports, which keep their built CSS.
  styleBlocks: () => [],
  css: ({ content }) => content,
});
