<script setup lang="ts">
import capitalize from 'lodash-es/capitalize';
</script>
<template>
  <b>{{ capitalize('word') }}</b>
</template>
