export { default } from './Switch.vue';
