<script setup lang="ts">
import { onMounted, ref } from 'vue';
import dataUrl from './data.json?url';
import jobUrl from './job?worker&url';
import css from './outer.css?inline';

const lazy = import.meta.glob(['./words/*.ts', '!**/two.ts'], { import: 'upper' });
const raw = import.meta.glob('@/components/vite-relatives/*.txt', { query: '?raw', import: 'default', eager: true });
const context = require.context('./words', false, /\.ts$/);
const word = (name: string) => import(`./words/${name}.ts`);
const picture = (name: string) => new URL(`./pictures/${name}.svg`, import.meta.url).href;

const seen = ref('waiting');
onMounted(async () => {
  seen.value = JSON.stringify({
    lazy: [Object.keys(lazy), await lazy['./words/one.ts']()],
    raw,
    context: context.keys().map((key: string) => context(key).default),
    computed: (await word('two')).default,
    unknown: await word('three').catch((error) => error.message),
    picture: (await (await fetch(picture('dot'))).text()).slice(0, 4),
    data: await (await fetch(dataUrl)).json(),
    worker: await new Promise((done) => (new Worker(jobUrl).onmessage = (event) => done(event.data))),
    css,
    greeting: import.meta.env.VITE_GREETING,
  });
});
</script>
<template>
  <b>{{ seen }}</b>
</template>
