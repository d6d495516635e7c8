import type { ToFrame, ToPage } from './messages.ts';

/**
 * The page's side of a live frame. Gives the function that sends it a message. What comes back is from the library's
 * code, so its fields may hold anything.
 */
export function connect(frame: HTMLIFrameElement, receive: (message: ToPage) => void): (message: ToFrame) => void {
  addEventListener('message', ({ source, data }: MessageEvent<ToPage | null>) => {
    if (source === frame.contentWindow && typeof data?.live === 'string') receive(data);
  });
  // A sandboxed frame has no origin to name.
  return (message) => frame.contentWindow?.postMessage(message, '*');
}
