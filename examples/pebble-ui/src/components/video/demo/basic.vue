<script setup lang="ts">
import mp4 from './clip.mp4';
import webm from './clip.webm';

const sources = [
  { src: webm, type: 'video/webm' },
  { src: mp4, type: 'video/mp4' },
];
</script>

<template>
  <pb-video :sources="sources" :options="{ loop: true, muted: true }" />
</template>
