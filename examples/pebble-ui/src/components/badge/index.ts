export { default } from './Badge.vue';
