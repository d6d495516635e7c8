<template><div class="deep-root" v-html="'<u class=kid>x</u>'" /></template>
<style scoped>
.deep-root {
  :deep(.kid) {
    color: rgb(0, 128, 0);
  }
}
</style>
