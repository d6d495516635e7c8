function memoryStorage(): Storage {
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => (Object.hasOwn(items, key) ? String(items[key]) : null),
    setItem: (key: string, value: unknown) => void (items[key] = String(value)),
    removeItem: (key: string) => void Reflect.deleteProperty(items, key),
    clear: () => Object.keys(items).forEach((key) => Reflect.deleteProperty(items, key)),
    key: (index: number) => Object.keys(items)[index] ?? null,
    get length() {
      return Object.keys(items).length;
    },
  });
  return items as unknown as Storage;
}

/** A sandbox throws on any use of storage or cookies. These stand-ins last as long as the frame. */
export function standInForStorage(): void {
  for (const name of ['localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, { value: memoryStorage(), configurable: true });
  }
  const cookies = new Map<string, string>();
  Object.defineProperty(document, 'cookie', {
    get: () => [...cookies.values()].join('; '),
    set: (cookie: string) => {
      const [pair = ''] = cookie.split(';');
      cookies.set(pair.split('=')[0]?.trim() ?? '', pair.trim());
    },
  });
}
