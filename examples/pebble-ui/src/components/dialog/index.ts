export { default } from './Dialog.vue';
export { type DialogOptions, showDialog } from './show';
