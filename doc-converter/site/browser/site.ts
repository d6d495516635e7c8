// Runs before the page is drawn, so that it never flashes in the other theme. The text needs none of this.
import { followScroll, linkHeadings } from './bookmarks.ts';
import { fitInlineDemos, offerQrCode } from './demos.ts';
import { all } from './page.ts';
import { enableSearch } from './search/dialog.ts';
import { applyTheme, enableThemeButton } from './theme.ts';

document.documentElement.classList.add('scripted');
applyTheme();
fitInlineDemos();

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
  const [current] = all('.pages [aria-current]');
  const list = current?.closest('.pages');
  if (current && list && current.offsetTop > list.clientHeight * 0.8)
    list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

addEventListener('DOMContentLoaded', () => {
  enableThemeButton();
  enableSearch();
  closeSwitchesWhenLeft();
  revealCurrentPage();
  linkHeadings();
  followScroll();
  offerQrCode();
});
