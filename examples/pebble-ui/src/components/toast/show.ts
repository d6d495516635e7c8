import { h } from 'vue';
import { mountAlone } from '@/mount';
import type { IconName } from '../icon';
import Toast from './Toast.vue';

export interface ToastOptions {
  icon?: IconName;
  duration?: number;
}

let closeLast: (() => void) | undefined;

/** Shows a message in place of the last one. Returns what closes it early. */
export function showToast(message: string, options: ToastOptions = {}): () => void {
  closeLast?.();
  const remove = mountAlone(() => h(Toast, { ...options, open: true, onClose: close }, () => message));
  function close(): void {
    if (closeLast === close) {
      closeLast = undefined;
      remove();
    }
  }
  closeLast = close;
  return close;
}
