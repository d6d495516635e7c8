<script setup lang="ts">
import { ref } from 'vue';

const open = ref(false);
</script>

<template>
  <div>
    <pb-button @click="open = true">Copy the link</pb-button>
    <pb-toast v-model:open="open" :duration="1500">Copied</pb-toast>
  </div>
</template>
