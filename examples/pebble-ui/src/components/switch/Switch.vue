<script setup lang="ts">
defineOptions({ name: 'PbSwitch' });
defineProps<{ disabled?: boolean }>();

const on = defineModel<boolean>({ default: false });
</script>

<template>
  <label class="pb-switch">
    <input v-model="on" type="checkbox" role="switch" :disabled="disabled" />
    <slot :on="on" />
  </label>
</template>

<style scoped lang="scss">
@use '@/styles/focus';

.pb-switch {
  display: inline-flex;
  align-items: center;
  gap: 10px;
}

input {
  width: 42px;
  height: 24px;
  margin: 0;
  border-radius: 12px;
  background: radial-gradient(circle, #fff 9px, transparent 10px) left / 24px no-repeat var(--pb-border);
  appearance: none;
  transition: background 0.15s;
  cursor: pointer;
  @include focus.ring;

  &:checked {
    background-color: var(--pb-primary);
    background-position: right;
  }

  &:disabled {
    opacity: 0.55;
    cursor: not-allowed;
  }
}
</style>
