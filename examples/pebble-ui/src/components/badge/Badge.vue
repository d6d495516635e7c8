<script lang="ts">
import { defineComponent } from 'vue';

export default defineComponent({
  name: 'PbBadge',
  props: {
    count: { type: Number, default: 0 },
    max: { type: Number, default: 99 },
  },
});
</script>

<template>
  <span class="pb-badge">
    <slot />
    <sup v-if="count > 0" class="pb-badge__count">{{ count > max ? `${max}+` : count }}</sup>
  </span>
</template>
