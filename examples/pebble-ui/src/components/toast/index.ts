export { default } from './Toast.vue';
export { showToast, type ToastOptions } from './show';
