<script setup lang="ts">
import { showToast } from '@example/pebble-ui';
</script>

<template>
  <div style="display: flex; gap: 8px">
    <pb-button @click="showToast('Saved', { icon: 'check' })">Save</pb-button>
    <pb-button @click="showToast('Uploading', { icon: 'spinner', duration: 0 })">Upload</pb-button>
  </div>
</template>
