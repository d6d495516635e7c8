<script setup lang="ts">
import { showDialog } from '@example/pebble-ui';
import { ref } from 'vue';

const outcome = ref('');

async function remove() {
  const confirmed = await showDialog({ title: 'Delete the draft?', message: 'This cannot be undone.', danger: true });
  outcome.value = confirmed ? 'Deleted' : 'Kept';
}
</script>

<template>
  <div><pb-button variant="danger" @click="remove">Delete</pb-button> {{ outcome }}</div>
</template>
