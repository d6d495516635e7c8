export { default } from './Collapse.vue';
