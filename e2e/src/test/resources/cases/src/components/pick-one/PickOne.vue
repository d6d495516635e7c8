<script setup lang="ts" generic="T extends { id: number }">
interface Props {
  items: T[];
  label?: string;
}
const { label = 'Pick' } = defineProps<Props>();
const chosen = defineModel<T>();
defineEmits<{ pick: [item: T] }>();
defineSlots<{ row(p: { item: T }): unknown }>();
</script>
<template>
  <ul :title="label">
    <li v-for="i in items" :key="i.id" @click="chosen = i"><slot name="row" :item="i" /></li>
  </ul>
</template>
