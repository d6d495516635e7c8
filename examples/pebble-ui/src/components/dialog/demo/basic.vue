<script setup lang="ts">
import { ref } from 'vue';

const open = ref(false);
</script>

<template>
  <div>
    <pb-button @click="open = true">Sign out</pb-button>
    <pb-dialog v-model:open="open" title="Sign out?">Your drafts stay on this device.</pb-dialog>
  </div>
</template>
