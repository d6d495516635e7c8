<template>
  <div style="display: flex; flex-wrap: wrap; gap: 20px">
    <pb-icon v-for="name in ['check', 'close', 'plus', 'chevron']" :key="name" :name="name" size="24px" />
    <pb-icon name="spinner" size="24px" spin />
  </div>
</template>
