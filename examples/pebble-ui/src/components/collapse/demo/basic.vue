<script setup lang="ts">
import { ref } from 'vue';

const open = ref(['delivery']);
</script>

<template>
  <pb-collapse v-model="open">
    <pb-collapse-item name="delivery" title="Delivery" subtitle="2 to 4 days">
      We send every order on the next working day.
    </pb-collapse-item>
    <pb-collapse-item name="returns" title="Returns">Send it back within 30 days.</pb-collapse-item>
    <pb-collapse-item name="gifts" title="Gift wrapping" disabled>Not in this season.</pb-collapse-item>
  </pb-collapse>
</template>
