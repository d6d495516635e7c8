<script setup lang="ts">
const shapes = import.meta.glob('./shapes/*.ts', { eager: true, import: 'default' });
</script>
<template>
  <b>{{ Object.values(shapes).join() }}</b>
</template>
