<script setup lang="ts">
import { reactive, useTemplateRef, watch } from 'vue';
import { words } from '@/locale';
import Button from '../button';
import type { VideoOptions, VideoSource } from './types';

defineOptions({ name: 'PbVideo' });

const {
  sources,
  options = {},
  controls = 'custom',
} = defineProps<{ sources: VideoSource[]; options?: VideoOptions; controls?: 'custom' | 'native' | 'none' }>();
const emit = defineEmits<{ play: []; pause: []; ended: []; error: [] }>();

const video = useTemplateRef<HTMLVideoElement>('element');
const state = reactive({ playing: false, muted: options.muted ?? false, time: 0, duration: 0, failed: false });

function play(): void {
  // The browser may refuse, as it does before any click. The video then stays paused.
  video.value?.play().catch(() => undefined);
}

function pause(): void {
  video.value?.pause();
}

function toggle(): void {
  (state.playing ? pause : play)();
}

function seek(seconds: number): void {
  if (video.value) video.value.currentTime = seconds;
}

function retry(): void {
  Object.assign(state, { failed: false, playing: false });
  video.value?.load();
}

function fail(): void {
  state.failed = true;
  emit('error');
}

function follow(): void {
  const { paused = true, currentTime = 0, duration = 0 } = video.value ?? {};
  Object.assign(state, { playing: !paused, time: currentTime, duration: Number.isFinite(duration) ? duration : 0 });
}

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

watch(() => JSON.stringify(sources), retry, { flush: 'post' });
defineExpose({ play, pause, seek, retry });
</script>

<template>
  <div class="pb-video">
    <video
      ref="element"
      v-bind="options"
      :muted="state.muted"
      :controls="controls === 'native'"
      playsinline
      @play="(follow(), emit('play'))"
      @pause="(follow(), emit('pause'))"
      @ended="emit('ended')"
      @timeupdate="follow"
      @durationchange="follow"
      @error="fail"
    >
      <!-- The browser tries each in turn, so only the last one's error is the end. -->
      <source
        v-for="(source, i) in sources"
        :key="source.src"
        v-bind="source"
        @error="i === sources.length - 1 && fail()"
      />
    </video>
    <div v-if="state.failed" class="pb-video__error" role="alert">
      {{ words.videoFailed }}
      <Button size="s" variant="primary" @click="retry">{{ words.retry }}</Button>
    </div>
    <div v-else-if="controls === 'custom'" class="pb-video__controls">
      <slot
        name="controls"
        :playing="state.playing"
        :time="state.time"
        :duration="state.duration"
        :toggle="toggle"
        :seek="seek"
      >
        <Button
          size="s"
          :icon="state.playing ? 'pause' : 'play'"
          :aria-label="state.playing ? words.pause : words.play"
          @click="toggle"
        />
        <input
          type="range"
          step="any"
          :max="state.duration"
          :value="state.time"
          :aria-label="words.position"
          @input="seek(($event.target as HTMLInputElement).valueAsNumber)"
        />
        <span>{{ clock(state.time) }} / {{ clock(state.duration) }}</span>
        <Button
          size="s"
          :icon="state.muted ? 'silent' : 'sound'"
          :aria-label="state.muted ? words.unmute : words.mute"
          @click="state.muted = !state.muted"
        />
      </slot>
    </div>
  </div>
</template>
