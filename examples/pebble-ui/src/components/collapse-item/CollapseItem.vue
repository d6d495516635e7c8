<script setup lang="ts">
import { computed, inject, useId } from 'vue';
import { collapseKey } from '../collapse/context';
import Icon, { type IconName } from '../icon';

defineOptions({ name: 'PbCollapseItem' });

const {
  name,
  title = '',
  subtitle = '',
  icon = 'chevron',
  iconPosition = 'end',
  iconColor = 'currentcolor',
  iconSize = '1.15em',
  rotate = 180,
} = defineProps<{
  name: string;
  title?: string;
  subtitle?: string;
  disabled?: boolean;
  icon?: IconName;
  iconPosition?: 'start' | 'end';
  iconColor?: string;
  iconSize?: string;
  rotate?: number;
}>();

const collapse = inject(collapseKey, null);
const open = computed(() => collapse?.isOpen(name) ?? false);
const id = useId();
</script>

<template>
  <section class="pb-collapse-item">
    <button
      type="button"
      :class="['pb-collapse-item__head', `pb-collapse-item__head--${iconPosition}`]"
      :disabled="disabled"
      :aria-expanded="open"
      :aria-controls="id"
      @click="collapse?.toggle(name)"
    >
      <span class="pb-collapse-item__title">
        <slot name="title">{{ title }}</slot>
      </span>
      <small v-if="subtitle">{{ subtitle }}</small>
      <Icon :name="icon" :size="iconSize" :style="{ color: iconColor, rotate: `${open ? rotate : 0}deg` }" />
    </button>
    <div v-if="$slots.extra" class="pb-collapse-item__text"><slot name="extra" /></div>
    <div :id="id" :class="['pb-collapse-item__body', { 'pb-collapse-item__body--open': open }]">
      <div>
        <div class="pb-collapse-item__text"><slot /></div>
      </div>
    </div>
  </section>
</template>
