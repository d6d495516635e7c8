import type { Page } from 'playwright-core';

interface Parsed {
  /** Of links, images, scripts and stylesheets, as written. */
  targets: string[];
  anchors: string[];
}

function parse(html: string): Parsed {
  const parsed = new DOMParser().parseFromString(html, 'text/html');
  return {
    targets: [...parsed.querySelectorAll('a[href], link[href], img[src], script[src]')].map(
      (element) => element.getAttribute('href') ?? element.getAttribute('src') ?? '',
    ),
    anchors: [...parsed.querySelectorAll('[id], a[name]')].map(
      (element) => element.id || (element.getAttribute('name') ?? ''),
    ),
  };
}

/**
 * Follows every link from `start` that stays on its origin and is `wanted`, with the page's headers. A link is dead if it
 * is answered with an error, or names a fragment that its page lacks.
 */
export async function crawl(
  page: Page,
  start: URL,
  wanted: (url: URL) => boolean,
): Promise<{ pages: URL[]; dead: string[] }> {
  const links = [{ from: '', url: start }];
  const answers = new Map<string, { status: number; anchors: string[] }>();
  const pages = new Map<string, URL>();
  const dead = new Set<string>();
  for (const { from, url } of links) {
    const address = url.href.replace(/#.*/, '');
    let answer = answers.get(address);
    if (!answer) {
      const response = await page.request.get(address, { headers: { Accept: 'text/html,*/*' } });
      const isPage = response.ok() && response.headers()['content-type']?.startsWith('text/html');
      const { targets, anchors } = isPage
        ? await page.evaluate(parse, await response.text())
        : { targets: [], anchors: [] };
      answer = { status: response.status(), anchors };
      answers.set(address, answer);
      if (isPage && !pages.has(response.url())) {
        pages.set(response.url(), new URL(response.url()));
        for (const next of targets.map((target) => new URL(target, response.url()))) {
          if (next.origin === start.origin && wanted(next)) links.push({ from: response.url(), url: next });
        }
      }
    }
    if (answer.status >= 400) dead.add(`${from} links to ${url.href}, which gives ${answer.status}`);
    else if (url.hash && !answer.anchors.includes(decodeURIComponent(url.hash.slice(1)))) {
      dead.add(`${from} links to ${url.href}, which has no such fragment`);
    }
  }
  return { pages: [...pages.values()], dead: [...dead] };
}
