<template>
  <demo-block title="Basic" card><x-menu /></demo-block>
</template>

<style>
.demo-menu .van-doc-demo-block__title {
  color: rgb(3, 3, 3);
}
</style>
