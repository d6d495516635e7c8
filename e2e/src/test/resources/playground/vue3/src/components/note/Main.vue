<script setup lang="ts">
defineOptions({ name: 'DialNote' });
defineProps<{ open?: boolean; html?: string }>();
</script>

<template>
  <aside v-if="open" v-html="html" />
</template>
