export { default } from './Button.vue';
export type { ButtonProps } from './types';
