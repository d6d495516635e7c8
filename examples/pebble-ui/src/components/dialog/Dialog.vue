<script setup lang="ts">
import { useId, useTemplateRef, watchPostEffect } from 'vue';
import { words } from '@/locale';
import Button from '../button';

defineOptions({ name: 'PbDialog' });
defineProps<{ title?: string; confirmText?: string; cancelText?: string; danger?: boolean }>();

const open = defineModel<boolean>('open', { default: false });
const emit = defineEmits<{ confirm: []; cancel: [] }>();
const dialog = useTemplateRef<HTMLDialogElement>('element');
const id = useId();

// The browser's own modal keeps the focus inside, and gives it back when it closes.
watchPostEffect(() => (open.value ? dialog.value?.showModal() : dialog.value?.close()));

function answer(confirmed: boolean): void {
  dialog.value?.close();
  open.value = false;
  if (confirmed) emit('confirm');
  else emit('cancel');
}
</script>

<template>
  <dialog ref="element" class="pb-dialog" :aria-labelledby="id" @cancel.prevent="answer(false)">
    <strong :id="id">{{ title }}</strong>
    <div class="pb-dialog__body"><slot /></div>
    <footer>
      <Button @click="answer(false)">{{ cancelText ?? words.cancel }}</Button>
      <Button :variant="danger ? 'danger' : 'primary'" @click="answer(true)">{{ confirmText ?? words.confirm }}</Button>
    </footer>
  </dialog>
</template>
