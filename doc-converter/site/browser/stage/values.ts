const DEEPEST = 2;
const MOST_ITEMS = 8;

/** A short text for an event's argument, which may be anything, up to a component with its whole app. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return `Date ${value.toJSON()}`;
  if (value instanceof Element) return `<${value.localName}>`;
  // React's own event classes have no names in production.
  if ('nativeEvent' in value) return describe(value.nativeEvent, depth);
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return value.constructor?.name ?? 'Object';
  const entries = Object.entries(value);
  const shown = entries
    .slice(0, depth < DEEPEST ? MOST_ITEMS : 0)
    .map(([key, item]) => (isList ? '' : `${key}: `) + describe(item, depth + 1));
  const text = [...shown, ...(shown.length < entries.length ? ['…'] : [])].join(', ');
  return isList ? `[${text}]` : `{ ${text} }`;
}

/** Undefined for a value that JSON cannot hold. */
export function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}
