export { default } from './CssFeatures.vue';
