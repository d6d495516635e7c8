<script setup lang="ts">
import { provide } from 'vue';
import { collapseKey } from './context';

defineOptions({ name: 'PbCollapse' });

const { accordion } = defineProps<{ accordion?: boolean }>();
const open = defineModel<string[]>({ default: () => [] });
const emit = defineEmits<{ change: [name: string, open: boolean] }>();

provide(collapseKey, {
  isOpen: (name) => open.value.includes(name),
  toggle(name) {
    const opens = !open.value.includes(name);
    const others = accordion ? [] : open.value.filter((other) => other !== name);
    open.value = opens ? [...others, name] : others;
    emit('change', name, opens);
  },
});
</script>

<template>
  <div class="pb-collapse"><slot /></div>
</template>

<style>
.pb-collapse {
  border: 1px solid var(--pb-border);
  border-radius: var(--pb-radius);
  background: var(--pb-surface);
}
</style>
