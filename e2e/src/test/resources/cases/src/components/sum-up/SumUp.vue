<script setup lang="ts">
import { onMounted, ref } from 'vue';
const text = ref('waiting');
onMounted(() => {
  const w = new Worker(new URL('./job.ts', import.meta.url), { type: 'module' });
  w.onmessage = (e) => (text.value = e.data);
});
</script>
<template>
  <b>{{ text }}</b>
</template>
