export { default } from './Icon.vue';
export type { IconName } from './shapes';
