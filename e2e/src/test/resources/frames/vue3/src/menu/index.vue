<script setup>
// A popper that behaves as the strictest real ones do: it is placed once, shrinks to the window, and closes on a resize.
import { ref } from 'vue';

defineOptions({ name: 'x-menu' });
const props = defineProps({ height: { type: Number, default: 300 } });
const place = ref();

function open({ target }) {
  const { bottom, left } = target.getBoundingClientRect();
  place.value = { top: `${bottom}px`, left: `${left}px`, height: `${Math.min(props.height, innerHeight - bottom)}px` };
}
addEventListener('resize', () => (place.value = undefined));
document.addEventListener('mousedown', () => (place.value = undefined));
</script>

<template>
  <button class="x-menu" @click="open">Open</button>
  <Teleport to="body"><div v-if="place" class="x-popup" style="position: fixed" :style="place">Items</div></Teleport>
</template>
