import { encode } from 'uqr';
import { all, element, word } from './page.ts';

const SHORTEST = 48;
const TALLEST = 720;

/** Inline demos report their height. That number is all that the page takes from them. */
export function fitInlineDemos(): void {
  // Demos that grow above the heading of a deep link would push it away, until the reader takes over.
  let holdTarget = true;
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown'])
    addEventListener(type, () => (holdTarget = false), { passive: true });
  addEventListener('message', ({ source, data }: MessageEvent<{ height?: unknown } | null>) => {
    const frame = all<HTMLIFrameElement>('figure[data-demo] > iframe').find((one) => one.contentWindow === source);
    if (!frame || typeof data?.height !== 'number') return;
    const [target] = all(':target');
    const before = target?.getBoundingClientRect().top ?? 0;
    frame.style.height = `${Math.min(TALLEST, Math.max(SHORTEST, data.height))}px`;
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
