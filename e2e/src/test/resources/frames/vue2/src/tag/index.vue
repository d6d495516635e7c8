<script>
export default { name: 'x-tag' };
</script>

<template>
  <b><slot /></b>
</template>
