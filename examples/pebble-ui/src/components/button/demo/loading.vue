<script setup lang="ts">
import { ref } from 'vue';

const saving = ref(false);

function save() {
  saving.value = true;
  setTimeout(() => (saving.value = false), 1500);
}
</script>

<template>
  <pb-button variant="primary" :loading="saving" @click="save">Save</pb-button>
</template>
