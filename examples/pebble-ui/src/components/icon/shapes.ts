export type IconName = 'check' | 'close' | 'plus' | 'chevron' | 'spinner' | 'play' | 'pause' | 'sound' | 'silent';

/** Paths on a grid of 24 by 24. */
export const shapes: Record<IconName, string> = {
  check: 'M5 12.5l4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  chevron: 'M6 9l6 6 6-6',
  spinner: 'M12 4a8 8 0 108 8',
  play: 'M8 5v14l11-7z',
  pause: 'M9 5v14M15 5v14',
  sound: 'M4 9v6h4l5 4V5L8 9zM17 8.5a5 5 0 010 7',
  silent: 'M4 9v6h4l5 4V5L8 9zM17 10l4 4M21 10l-4 4',
};
