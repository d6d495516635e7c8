import type { ReactNode } from 'react';

export function wrapper({ children, locale, dark }: { children: ReactNode; locale: string; dark: boolean }) {
  return (
    <div data-wrapper={`${locale} ${dark ? 'night' : 'day'}`} style={{ padding: 8 }}>
      {children}
    </div>
  );
}
