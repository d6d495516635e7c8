import type { ToFrame, ToPage } from './messages.ts';

/** The URL's origin, since a sandboxed frame's own is opaque. A page opened from a file has none. */
const pageOrigin = location.protocol === 'file:' ? undefined : location.origin;

export function tellPage(message: ToPage): void {
  parent.postMessage(message, pageOrigin ?? '*');
}

/**
 * Listens only to a page of the same site, and only inside the sandbox. A static host sends no sandbox header, so
 * another site could otherwise embed the frame and run code at the docs' origin.
 */
export function listenToPage(receive: (message: ToFrame) => void): void {
  if (window.origin !== 'null') return;
  addEventListener('message', ({ source, origin, data }: MessageEvent<ToFrame | null>) => {
    if (source === parent && origin === (pageOrigin ?? origin) && data && typeof data === 'object') receive(data);
  });
}
