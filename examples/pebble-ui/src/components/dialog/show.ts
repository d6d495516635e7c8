import { h } from 'vue';
import { mountAlone } from '@/mount';
import Dialog from './Dialog.vue';

export interface DialogOptions {
  title?: string;
  message?: string;
  confirmText?: string;
  cancelText?: string;
  danger?: boolean;
}

/** Asks a question. Resolves to whether it was confirmed. */
export function showDialog({ message, ...props }: DialogOptions): Promise<boolean> {
  return new Promise((resolve) => {
    const remove = mountAlone(() =>
      h(Dialog, { ...props, open: true, onConfirm: () => answer(true), onCancel: () => answer(false) }, () => message),
    );
    function answer(confirmed: boolean): void {
      remove();
      resolve(confirmed);
    }
  });
}
