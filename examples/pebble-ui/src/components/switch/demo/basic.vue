<script setup lang="ts">
import { ref } from 'vue';

const alerts = ref(true);
</script>

<template>
  <pb-switch v-slot="{ on }" v-model="alerts">Alerts are {{ on ? 'on' : 'off' }}</pb-switch>
</template>
