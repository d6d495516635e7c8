import type { ControlKind } from '../stage/messages.ts';

/** The code for a control's value. */
export function codeOf(kind: ControlKind, value: unknown): string {
  if (kind === 'function') return '() => {}';
  return kind === 'date' && typeof value === 'string' ? `new Date(${literal(value)})` : literal(value);
}

/** JavaScript with single quotes, which fits in an attribute and cannot end a script element. */
export function literal(value: unknown): string {
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value)
      .slice(1, -1)
      .replace(/\\(.)/g, (pair, char) => (char === '"' ? char : pair));
    return `'${escaped.replaceAll("'", "\\'").replace(/<(?=[/!])/g, '\\u003c')}'`;
  }
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(
    ([key, item]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : literal(key)}: ${literal(item)}`,
  );
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}
