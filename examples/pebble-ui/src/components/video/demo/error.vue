<script setup lang="ts">
import { ref } from 'vue';

const failures = ref(0);
</script>

<template>
  <pb-video :sources="[{ src: 'data:video/webm,not-a-video' }]" @error="failures++" />
  <p>Failures: {{ failures }}</p>
</template>
