<script setup lang="ts">
import { onMounted, ref } from 'vue';
import Job from './job?worker&inline';
const text = ref('waiting');
onMounted(() => {
  new Job().onmessage = (e: MessageEvent) => (text.value = e.data);
});
</script>
<template>
  <b>{{ text }}</b>
</template>
