<script setup lang="ts">
interface Unit {
  /** Shown after the number. */
  symbol: string;
  scale: Scale;
}
type Scale = 'linear' | 'log';

defineOptions({ name: 'DialStepper' });
const { size = 'medium', step = 1 } = defineProps<{
  caption: string;
  size?: 'small' | 'medium' | 'large';
  /**
   * How much one press adds.
   * @since 0.9.0
   */
  step?: number;
  disabled?: boolean;
  unit?: Unit;
}>();
const emit = defineEmits<{ press: [event: MouseEvent, step: number] }>();
const count = defineModel<number>({ default: 0 });

function press(event: MouseEvent): void {
  count.value += step;
  emit('press', event, step);
}
</script>

<template>
  <p :class="['dial-stepper', size]">
    {{ caption }} <output>{{ count }}{{ unit?.symbol }}</output>
    <button type="button" :disabled="disabled" @click="press"><slot /></button>
    <slot name="hint" />
  </p>
</template>
