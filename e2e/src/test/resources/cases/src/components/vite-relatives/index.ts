export { default } from './ViteRelatives.vue';
export { default as dotUrl } from './pictures/dot.svg';
