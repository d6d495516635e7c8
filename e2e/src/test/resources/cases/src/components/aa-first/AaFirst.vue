<template><b class="aa-first">x</b></template>
<style>
.aa-first {
  color: red;
}
</style>
