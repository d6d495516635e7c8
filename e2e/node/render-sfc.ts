// Compiles the single-file component named on the command line with Vue's own compiler, and prints its HTML.
import fs from 'node:fs';
import { createSSRApp } from 'vue';
import { compileScript, parse } from 'vue/compiler-sfc';
import { renderToString } from 'vue/server-renderer';

const source = fs.readFileSync(process.argv[2] ?? '', 'utf8');
const { descriptor, errors } = parse(source.startsWith('<script') ? source : `<script setup>;</script>${source}`);
if (errors[0]) throw errors[0];
const { content } = compileScript(descriptor, { id: 'page', inlineTemplate: true });
const code = content.replace(/from "vue"/g, `from "${import.meta.resolve('vue')}"`);
const { default: page } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
console.log(await renderToString(createSSRApp(page)));
