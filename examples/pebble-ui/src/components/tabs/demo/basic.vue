<script setup lang="ts">
import { ref } from 'vue';

const chosen = ref('sent');
const tabs = [
  { name: 'inbox', label: 'Inbox' },
  { name: 'sent', label: 'Sent' },
];
</script>

<template>
  <pb-tabs v-model="chosen" :tabs="tabs">
    <template #label="{ tab, active }"><pb-icon v-if="active" name="check" /> {{ tab.label }}</template>
    <template #default="{ tab }">Nothing in {{ tab.label }}. The model is “{{ chosen }}”.</template>
  </pb-tabs>
</template>
