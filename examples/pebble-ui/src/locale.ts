import { computed, ref } from 'vue';

const messages = {
  'en-US': {
    confirm: 'OK',
    cancel: 'Cancel',
    play: 'Play',
    pause: 'Pause',
    mute: 'Mute',
    unmute: 'Unmute',
    position: 'Position',
    videoFailed: 'The video could not be loaded.',
    retry: 'Try again',
  },
  'zh-CN': {
    confirm: '确定',
    cancel: '取消',
    play: '播放',
    pause: '暂停',
    mute: '静音',
    unmute: '取消静音',
    position: '播放进度',
    videoFailed: '视频加载失败。',
    retry: '重试',
  },
};

export type Locale = keyof typeof messages;

const locale = ref<Locale>(
  typeof document !== 'undefined' && document.documentElement.lang.startsWith('zh') ? 'zh-CN' : 'en-US',
);

/** The components' own words, in the present locale. */
export const words = computed(() => messages[locale.value]);

/** Switches every component at once. Until it is called, the page's `lang` decides. */
export function setLocale(next: Locale): void {
  locale.value = next;
}
