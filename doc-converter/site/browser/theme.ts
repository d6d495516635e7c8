import { all } from './page.ts';

const KEY = 'nuthatch-theme';
const { dataset } = document.documentElement;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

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

export function isDark(): boolean {
  return dataset.theme ? dataset.theme === 'dark' : systemIsDark.matches;
}

export function onThemeChange(listener: () => void): void {
  systemIsDark.addEventListener('change', listener);
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}

export function enableThemeButton(): void {
  all('.theme-button')[0]?.addEventListener('click', () => {
    const theme = (dataset.theme = isDark() ? 'light' : 'dark');
    withStorage((storage) => storage.setItem(KEY, theme));
  });
}
