// The first script in a demo's sandbox. It makes the place fit for the demo, then loads the library and the demo.
import { followTheme } from './frame/dark.ts';
import { showErrors } from './frame/errors.ts';
import { reserveRoom } from './frame/room.ts';
import { standInForStorage } from './frame/storage.ts';
import { emulateTouch } from './frame/touch.ts';

/** What bundle-builder's runtime.js provides. */
interface Runtime {
  mount(ids: string[], options: { locale: string; onError: (error: unknown) => void }): Promise<void>;
}

const query = new URLSearchParams(location.search);
const ids = query.get('demo')?.match(/\b[0-9a-f]{16}\b/g) ?? [];
const locale = query.get('locale') ?? 'en-US';
const page = document.documentElement;
/** For a playground or an edited demo. It must run between the runtime and the demos. */
const stage = query.has('live')
  ? [(document.currentScript as HTMLScriptElement).src.replace(/frame(?=\.js[^/]*$)/, 'stage')]
  : [];

function load(file: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // Classic scripts, because a module would need CORS headers here, and a static host sends none.
    const script = Object.assign(document.createElement('script'), { src: file, async: false, onload: resolve });
    script.onerror = () => reject(new Error(`${file} could not be loaded`));
    document.head.append(script);
  });
}

async function start(onError: (error: unknown) => void): Promise<void> {
  await Promise.all([followTheme(), ...['runtime.js', ...stage, ...ids.map((id) => `${id}.js`)].map(load)]);
  const { nuthatchDemos } = window as { nuthatchDemos?: Runtime };
  if (!nuthatchDemos) throw new Error('The library threw an error while it was loading');
  await nuthatchDemos.mount(ids, { locale, onError });
  page.dataset.state ??= 'mounted';
}

/** Element's site, and those made like it, style their demos through these classes. */
function wrapInBlock(name: string): void {
  const block = Object.assign(document.createElement('div'), { className: `demo-block demo-${locale} demo-${name}` });
  const app = document.getElementById('app') as HTMLElement;
  app.classList.add('source');
  app.replaceWith(block);
  block.append(app);
}

page.lang = locale;
page.dataset.page = query.get('page')?.replace(/\s/g, '-') ?? '';
page.classList.add(query.has('whole') ? 'whole' : 'inline', query.has('touch') ? 'nuthatch-phone' : 'nuthatch-desktop');
if (page.dataset.demoBlocks === 'true') wrapInBlock(page.dataset.page);
standInForStorage();
if (query.has('touch')) emulateTouch();
const onError = showErrors();
const fitToDemo = query.has('whole') || parent === window ? undefined : reserveRoom();
// No sooner: the height of an empty frame would shrink the page for a moment, and move the reader.
void start(onError).catch(onError).then(fitToDemo);
