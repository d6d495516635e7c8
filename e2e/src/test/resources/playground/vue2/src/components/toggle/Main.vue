<template>
  <button type="button" :aria-pressed="String(checked)" @click="$emit('change', !checked)">
    <slot /> <slot name="icon" />
  </button>
</template>

<script>
export default {
  name: 'KnobToggle',
  // eslint-disable-next-line vue/no-deprecated-model-definition
  model: { prop: 'checked', event: 'change' },
  props: { checked: Boolean },
};
</script>
