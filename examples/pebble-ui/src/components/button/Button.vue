<script setup lang="ts">
import Icon from '../icon';
import type { ButtonProps } from './types';

defineOptions({ name: 'PbButton' });

const { variant = 'plain', size = 'm' } = defineProps<ButtonProps>();
const emit = defineEmits<{ click: [event: MouseEvent] }>();
</script>

<template>
  <button
    type="button"
    :class="['pb-button', `pb-button--${variant}`, `pb-button--${size}`]"
    :disabled="disabled || loading"
    :aria-busy="loading"
    @click="emit('click', $event)"
  >
    <Icon v-if="loading" name="spinner" spin />
    <Icon v-else-if="icon" :name="icon" />
    <slot />
  </button>
</template>
