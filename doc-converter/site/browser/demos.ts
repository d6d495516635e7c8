import { encode } from 'uqr';
import { type Box, type FromFrame, type FromPage, type Layout, LIMITS } from './frame/messages.ts';
import { all, element, word } from './page.ts';
import { isDark, onThemeChange } from './theme.ts';

const SHORTEST = 48;
/** Around a popup, for its shadow and its arrow. */
const POPUP_MARGIN = 24;

function within(value: unknown, least: number, most: number): number {
  return Math.min(most, Math.max(least, Number(value) || 0));
}

function tellTheme(frame: HTMLIFrameElement): void {
  frame.contentWindow?.postMessage({ siteIsDark: isDark() } satisfies FromPage, '*');
}

/** Shows the demo's place and its popups, and no other part of the frame. The rest takes no clicks either. */
function clipPath(frame: HTMLIFrameElement, above: number, below: number, popups: Box): string {
  const { offsetWidth: width, offsetHeight: height } = frame;
  const rectangle = (top: number, right: number, bottom: number, left: number): string =>
    `M${left} ${top}H${right}V${bottom}H${left}Z`;
  const around = rectangle(
    within(popups.top, 0, height) - POPUP_MARGIN,
    within(popups.right, 0, width) + POPUP_MARGIN,
    within(popups.bottom, 0, height) + POPUP_MARGIN,
    within(popups.left, 0, width) - POPUP_MARGIN,
  );
  return `path('${rectangle(above, width, height - below, 0)}${around}')`;
}

/** Scrolls the least that brings a box of the frame into view, its top first. */
function reveal(frame: HTMLIFrameElement, box: Box): void {
  const { top, height } = frame.getBoundingClientRect();
  const header = all('body > header')[0]?.getBoundingClientRect().bottom ?? 0;
  const spareAbove = top + within(box.top, 0, height) - Math.max(0, header);
  const lackingBelow = top + within(box.bottom, 0, height) - innerHeight;
  if (spareAbove >= 0 && lackingBelow <= 0) return;
  const distance = Math.min(spareAbove - POPUP_MARGIN, Math.max(0, lackingBelow + POPUP_MARGIN));
  scrollBy({ top: distance, behavior: matchMedia('(prefers-reduced-motion)').matches ? 'instant' : 'smooth' });
}

function layOut(frame: HTMLIFrameElement, { height, popups, backdrop, opened, ...room }: Layout): void {
  const above = within(room.above, 0, LIMITS.above);
  const below = within(room.below, 0, LIMITS.below);
  frame.classList.add('inline-frame');
  frame.style.setProperty('--above', `${above}px`);
  frame.style.setProperty('--below', `${below}px`);
  if (height !== undefined) frame.style.setProperty('--height', `${within(height, SHORTEST, LIMITS.height)}px`);
  frame.classList.toggle('has-popups', Boolean(popups));
  frame.classList.toggle('has-backdrop', Boolean(popups && backdrop));
  frame.style.clipPath = popups && !backdrop ? clipPath(frame, above, below, popups) : '';
  if (opened && document.activeElement === frame) reveal(frame, opened);
}

/** Tells the demos' frames the theme, and gives each inline one the size that it asks for, within limits. */
export function serveDemoFrames(): void {
  // Demos that grow above the heading of a deep link would push it away, until the reader takes over.
  let holdTarget = true;
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown', 'blur'])
    addEventListener(type, () => (holdTarget = false), { passive: true });
  const frames = (): HTMLIFrameElement[] => all<HTMLIFrameElement>('iframe[src*="demos/frame.html"]');
  onThemeChange(() => frames().forEach(tellTheme));
  addEventListener('message', ({ source, data }: MessageEvent<FromFrame | null>) => {
    const frame = frames().find((one) => one.contentWindow === source);
    if (!frame) return;
    if (data?.started) tellTheme(frame);
    // A frame is see-through only while its scheme and its document's are the same.
    if (data?.colorScheme) frame.style.colorScheme = data.colorScheme === 'dark' ? 'dark' : 'light';
    if (!data?.layout || !frame.closest('article')) return;
    const [target] = all(':target');
    const before = target?.getBoundingClientRect().top ?? 0;
    layOut(frame, data.layout);
    if (holdTarget && target && Math.abs(before) < innerHeight) target.scrollIntoView();
  });
}

export function offerQrCode(): void {
  const [link] = all<HTMLAnchorElement>('.phone-tools > a');
  const [box] = all('.qr');
  if (!link || !box) return;
  const { data, size } = encode(link.href, { border: 3 });
  const canvas = element('canvas', {
    width: String(size),
    height: String(size),
    role: 'img',
    'aria-label': word('scan'),
  });
  const pen = canvas.getContext('2d');
  data.forEach((row, y) => row.forEach((dark, x) => dark && pen?.fillRect(x, y, 1, 1)));
  box.append(canvas);
}
