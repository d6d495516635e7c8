// Runs before the page is drawn, so that it never flashes in the other theme. The text needs none of this.
import { followScroll, linkHeadings } from './bookmarks.ts';
import { offerQrCode, serveDemoFrames } from './demos.ts';
import { all } from './page.ts';
import { enableSearch } from './search/dialog.ts';
import { applyTheme, enableThemeButton } from './theme.ts';

// The refresh of a page that has moved would lose the fragment.
const { forward } = document.documentElement.dataset;
if (forward) location.replace(forward + location.hash);

document.documentElement.classList.add('scripted');
applyTheme();
serveDemoFrames();

function closeSwitchesWhenLeft(): void {
  const open = (): HTMLDetailsElement[] => all<HTMLDetailsElement>('details.switch[open]');
  addEventListener('click', ({ target }) => {
    const clicked = target as Element;
    for (const menu of open()) menu.open = menu.contains(clicked) && !clicked.closest('a');
  });
  addEventListener('keydown', ({ key }) => {
    for (const menu of key === 'Escape' ? open() : []) {
      menu.open = false;
      menu.querySelector('summary')?.focus();
    }
  });
}

function revealCurrentPage(): void {
  const [current] = all('.pages > :not(.top) [aria-current]');
  const list = current?.closest('.pages');
  if (current && list && current.offsetTop > list.clientHeight * 0.8)
    list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

/** A dashboard or a running build follows the server, except while someone is using a control in it. */
function keepFresh(): void {
  const [main] = all('main[data-refresh]');
  if (!main) return;
  const isBusy = (): boolean => document.hidden || main.contains(document.activeElement);
  const refresh = async (): Promise<void> => {
    const html = isBusy() ? '' : await (await fetch(location.href)).text();
    const fresh = new DOMParser().parseFromString(html, 'text/html').querySelector('main');
    if (fresh && !isBusy() && fresh.innerHTML !== main.innerHTML) main.replaceChildren(...fresh.children);
    if (fresh && !isBusy() && !fresh.dataset.refresh) clearInterval(timer);
  };
  const timer = setInterval(
    () => void refresh().catch(() => main.replaceChildren('The registry does not answer.')),
    Number(main.dataset.refresh) * 1000,
  );
}

addEventListener('DOMContentLoaded', () => {
  keepFresh();
  enableThemeButton();
  enableSearch();
  closeSwitchesWhenLeft();
  revealCurrentPage();
  linkHeadings();
  followScroll();
  offerQrCode();
});
