// In each page of nuthatch dev. It loads again what has changed, and shows the errors that stand in the way.
import { all, element } from './page.ts';

interface State {
  pages: string;
  demos: string;
  records: string;
  errors: string[];
}

interface Place {
  path: string;
  top: number;
  heights: Record<string, string>;
}

const KEY = 'nuthatch-place';
const shown = { ...document.currentScript?.dataset };
const box = element('pre', { role: 'alert' });
box.style.cssText = `position: fixed; inset: auto 16px 16px; z-index: 9; max-height: 50vh; margin: 0; padding: 16px; overflow: auto;
  border-left: 4px solid #ff6b60; border-radius: 8px; background: #2b1614; color: #ffd9d5; font-size: 13px; white-space: pre-wrap`;

const inlineFrames = (): HTMLIFrameElement[] => all<HTMLIFrameElement>('figure[data-demo] > iframe');

/** A browser would restore the scroll position before the demos have their heights, and so land elsewhere. */
function reload(): void {
  const heights = Object.fromEntries(
    inlineFrames().map((frame) => [frame.src, frame.style.getPropertyValue('--height')]),
  );
  sessionStorage.setItem(KEY, JSON.stringify({ path: location.pathname, top: scrollY, heights } satisfies Place));
  history.scrollRestoration = 'manual';
  // The page would otherwise go back to the heading that the URL names.
  history.replaceState(null, '', location.pathname);
  location.reload();
}

function restorePlace(): void {
  const place = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Place | null;
  sessionStorage.removeItem(KEY);
  if (place?.path !== location.pathname) return;
  inlineFrames().forEach((frame) => frame.style.setProperty('--height', place.heights[frame.src] ?? ''));
  scrollTo(0, place.top);
}

/** Each frame loads the whole library, so one waits until it is in view. */
const stale = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
    stale.unobserve(target);
    target.setAttribute('src', (target as HTMLIFrameElement).src);
  }
});

/** Most changes to the records, such as a component's size, change no page. */
async function reloadIfChanged(): Promise<void> {
  const html = await (await fetch(location.href)).text();
  if (!html.includes(`data-content="${shown.content}"`)) reload();
}

function follow({ pages, demos, records, errors }: State): void {
  if (pages !== shown.pages) return reload();
  if (records !== shown.records) void reloadIfChanged();
  shown.records = records;
  if (demos !== shown.demos) all<HTMLIFrameElement>('iframe').forEach((frame) => stale.observe(frame));
  shown.demos = demos;
  box.textContent = errors.join('\n\n');
  if (errors.length > 0) document.body.append(box);
  else box.remove();
}

let events: EventSource | undefined;

/** A browser has six connections to a host, so tabs that nobody sees give theirs up. */
function listenWhileVisible(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('/assets/live-events');
  events.onmessage = ({ data }: MessageEvent<string>) => follow(JSON.parse(data) as State);
}

document.addEventListener('visibilitychange', listenWhileVisible);
addEventListener('DOMContentLoaded', () => {
  restorePlace();
  listenWhileVisible();
});
