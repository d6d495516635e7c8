<script>
export default { i18n: { 'en-US': { title: 'Translated' } } };
</script>

<template>
  <demo-section>
    <demo-block :title="t('title')"><x-tag>New</x-tag></demo-block>
  </demo-section>
</template>

<style>
#app > .demo-tag b {
  color: rgb(4, 4, 4);
}
</style>
