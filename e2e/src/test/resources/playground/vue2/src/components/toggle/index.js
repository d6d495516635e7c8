export { default } from './Main.vue';
