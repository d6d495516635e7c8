export { default } from './Video.vue';
export type { VideoOptions, VideoSource } from './types';
