<script setup lang="ts">
import { ref } from 'vue';
import { fruit, type Fruit } from './fruit';

const count = ref<number>(2);
const chosen: Fruit = fruit;
</script>

<template>
  <div class="shelf">
    <DialStepper v-model="count" :caption="chosen">More</DialStepper>
    <i>Fresh</i>
  </div>
</template>

<style lang="scss" scoped>
$edge: 7px;
.shelf {
  padding: $edge;
}
</style>

<style scoped>
i {
  color: rgb(0, 90, 0);
}
</style>
