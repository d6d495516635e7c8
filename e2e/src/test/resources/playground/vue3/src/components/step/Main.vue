<script setup lang="ts">
import { inject } from 'vue';

defineOptions({ name: 'DialStep' });
defineProps<{ done?: boolean }>();
if (!inject('steps', undefined)) throw new Error('A step must be inside steps');
</script>

<template>
  <li><slot /></li>
</template>
