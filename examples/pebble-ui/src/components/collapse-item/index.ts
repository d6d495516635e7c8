export { default } from './CollapseItem.vue';
