<script setup lang="ts">
import { type IconName, shapes } from './shapes';

defineOptions({ name: 'PbIcon' });

const {
  name = 'check',
  size = '1.15em',
  spin = false,
} = defineProps<{ name?: IconName; size?: string; spin?: boolean }>();
</script>

<template>
  <svg
    class="pb-icon"
    :class="{ 'pb-icon--spin': spin }"
    :style="{ fontSize: size }"
    viewBox="0 0 24 24"
    aria-hidden="true"
  >
    <path :d="shapes[name]" />
  </svg>
</template>
