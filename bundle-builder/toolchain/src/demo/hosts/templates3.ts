// Runs in a demo's frame. Loading Vue's full build gives the frame's Vue a compiler, for components with a `template`.
import { compile } from 'vue/dist/vue.esm-bundler.js';

export const compileTemplate = compile;
