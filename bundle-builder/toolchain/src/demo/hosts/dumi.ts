// Runs in a demo's frame, in place of dumi, whose package holds only its build tool.
import { createContext, createElement, useState } from 'react';

const page = document.documentElement;
const nothing = (): void => undefined;
const place = { pathname: '/', search: '', hash: '', query: {} };

/** Version 1 has the locale here. */
export const context = createContext({ locale: page.lang, base: '/', meta: {}, config: { theme: {} } });
export const useLocale = (): object => ({ id: page.lang, name: page.lang });
export const useLocation = (): object => place;
export const history = { location: place, push: nothing, replace: nothing, listen: () => nothing };
export const useNavigate = (): unknown => nothing;

/** A frame cannot leave its demo, so a link to a page of the site leads nowhere. */
export function Link({ to, ...rest }: { to?: unknown }): unknown {
  return createElement('a', { ...rest, href: typeof to === 'string' && /^https?:/.test(to) ? to : undefined });
}

export function usePrefersColor(): unknown[] {
  const color = page.classList.contains('dark') ? 'dark' : 'light';
  return [color, color, nothing];
}

export function useCopy(): [copy: (text: string) => void, status: string] {
  const [status, setStatus] = useState('ready');
  function copy(text: string): void {
    navigator.clipboard?.writeText(text).then(
      () => setStatus('copied'),
      () => setStatus('failed'),
    );
  }
  return [copy, status];
}

export { Link as AnchorLink, Link as NavLink };
