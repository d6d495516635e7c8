<template><b class="lazy-part">part-fixed</b></template>
<style>
.lazy-part {
  color: #123456;
}
</style>
