import { all } from './page.ts';

const KEY = 'nuthatch-theme';
const { dataset } = document.documentElement;

// A browser may refuse storage. The choice then lasts for this page only.
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    return;
  }
}

export function applyTheme(): void {
  withStorage((storage) => (dataset.theme = storage.getItem(KEY) ?? ''));
}

export function enableThemeButton(): void {
  all('.theme-button')[0]?.addEventListener('click', () => {
    const dark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    const theme = (dataset.theme = dark ? 'light' : 'dark');
    withStorage((storage) => storage.setItem(KEY, theme));
  });
}
