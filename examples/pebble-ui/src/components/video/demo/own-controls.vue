<script setup lang="ts">
import webm from './clip.webm';
</script>

<template>
  <pb-video :sources="[{ src: webm }]">
    <template #controls="{ playing, toggle, seek }">
      <pb-button size="s" variant="primary" @click="toggle">{{ playing ? 'Hold' : 'Go' }}</pb-button>
      <pb-button size="s" @click="seek(0)">From the start</pb-button>
    </template>
  </pb-video>
</template>
