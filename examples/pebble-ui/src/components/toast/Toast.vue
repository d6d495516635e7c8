<script setup lang="ts">
import { watchPostEffect } from 'vue';
import Icon, { type IconName } from '../icon';

defineOptions({ name: 'PbToast' });

const { icon = undefined, duration = 2000 } = defineProps<{ icon?: IconName; duration?: number }>();
const open = defineModel<boolean>('open', { default: false });
const emit = defineEmits<{ close: [] }>();

watchPostEffect((onCleanup) => {
  if (!open.value || duration === 0) return;
  const timer = setTimeout(() => {
    open.value = false;
    emit('close');
  }, duration);
  onCleanup(() => clearTimeout(timer));
});
</script>

<template>
  <div v-if="open" class="pb-toast" role="status">
    <Icon v-if="icon" :name="icon" :spin="icon === 'spinner'" />
    <slot />
  </div>
</template>

<style>
.pb-toast {
  display: flex;
  position: fixed;
  bottom: 24px;
  left: 50%;
  z-index: 1000;
  align-items: center;
  gap: 8px;
  padding: 9px 16px;
  border-radius: var(--pb-radius);
  background: var(--pb-toast-background, #1f2933);
  color: #fff;
  transform: translateX(-50%);
}
</style>
