import { type FromPage, tellPage } from './messages.ts';

/** How the library's stylesheet turns dark. The site finds this, and writes it into the frame's document. */
interface DarkTheme {
  /** Whether it has rules for `prefers-color-scheme: dark`. */
  media: boolean;
  switches: { element: 'html' | 'body'; attribute: string; value: string }[];
}

/** A frame that is embedded in someone else's page gets no answer. */
const ANSWER_MILLISECONDS = 1000;

const page = document.documentElement;
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const { media, switches } = JSON.parse(page.dataset.darkTheme ?? '') as DarkTheme;

function setSwitch({ element, attribute, value }: DarkTheme['switches'][number], dark: boolean): void {
  const target = element === 'body' ? document.body : page;
  const light = value.replace('dark', 'light');
  if (attribute === 'class') {
    target.classList.toggle(value, dark);
    // A class named just "light" may mean anything.
    if (light !== 'light') target.classList.toggle(light, !dark);
  } else if (dark || light !== value) {
    target.setAttribute(attribute, dark ? value : light);
  } else {
    target.removeAttribute(attribute);
  }
}

/**
 * Keeps the demo in the site's theme, or light if its library has no dark one. Resolves once the theme is known. A theme
 * that is in script watches the class `dark` on the root element, and sets `data-follows-theme` there to say so.
 */
export function followTheme(): Promise<void> {
  let siteIsDark = false;
  const apply = (): void => {
    const byClass = switches.length > 0 || 'followsTheme' in page.dataset;
    const isMounting = page.dataset.state === undefined;
    switches.forEach((one) => setSwitch(one, siteIsDark));
    page.classList.toggle('dark', siteIsDark && (byClass || media || isMounting));
    // The page gives this scheme to the frame, which is what the media query then answers, if the browser can do that.
    const colorScheme = siteIsDark && (byClass || media) ? 'dark' : 'light';
    page.style.setProperty('--nuthatch-scheme', colorScheme);
    page.classList.toggle('nuthatch-dark', byClass ? siteIsDark : media && prefersDark.matches);
    tellPage({ colorScheme });
  };
  new MutationObserver(apply).observe(page, { attributeFilter: ['data-follows-theme', 'data-state'] });
  prefersDark.addEventListener('change', apply);

  return new Promise((resolve) => {
    addEventListener('message', ({ source, data }: MessageEvent<Partial<FromPage> | null>) => {
      if (source !== parent || typeof data?.siteIsDark !== 'boolean') return;
      siteIsDark = data.siteIsDark;
      apply();
      resolve();
    });
    tellPage({ started: true });
    setTimeout(resolve, parent === window ? 0 : ANSWER_MILLISECONDS);
  });
}
