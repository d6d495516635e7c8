export type IconName = 'check' | 'close' | 'plus' | 'chevron' | 'spinner';

/** Paths on a grid of 24 by 24. */
export const shapes: Record<IconName, string> = {
  check: 'M5 12.5l4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  chevron: 'M6 9l6 6 6-6',
  spinner: 'M12 4a8 8 0 108 8',
};
