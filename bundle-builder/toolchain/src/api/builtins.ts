import { literal, looksLikeComponent, merged, textOf, UNKNOWN, type Value } from './value.ts';

type Call = (callee: Value, args: Value[]) => Value;

/** What a global, or a function from a package, is known to return. */
export function foreignCall(name: string, args: Value[]): Value {
  const [first = UNKNOWN, second] = args;
  if (name === 'Object.assign') return merged(args);
  if (name === 'Object.freeze') return first;
  if (/^(defineComponent|.*\.extend)$/.test(name)) return first.kind === 'function' ? withSetup(first, second) : first;
  return fallback(name, args);
}

/** For a call that could not be followed: `pick` and `omit` by their names, and any wrapper around a component. */
export function fallback(name: string, args: Value[]): Value {
  const [first, keys] = args;
  if (/^(pick|omit)$/.test(name) && first?.kind === 'object' && keys?.kind === 'array' && !keys.open) {
    const listed = keys.items.map(textOf);
    return {
      ...first,
      fields: new Map([...first.fields].filter(([key]) => listed.includes(key) === (name === 'pick'))),
    };
  }
  return args.find(looksLikeComponent) ?? UNKNOWN;
}

function withSetup(setup: Extract<Value, { kind: 'function' }>, options: Value | undefined): Value {
  const component = merged(options ? [options] : []);
  component.fields.set('setup', { value: () => setup, at: setup.code });
  return component;
}

/** The string methods with which factories spell a component's name. */
export function stringMethod(text: string, method: string, args: Value[], call: Call): Value {
  const [first, second] = args.map((value) => (value.kind === 'literal' ? value.value : undefined));
  if (method === 'toUpperCase' || method === 'toLowerCase' || method === 'trim') return literal(text[method]());
  if (method === 'charAt' && typeof first === 'number') return literal(text.charAt(first));
  if (method === 'slice' && typeof first === 'number')
    return literal(text.slice(first, typeof second === 'number' ? second : undefined));
  if (method !== 'replace' || !(first instanceof RegExp || typeof first === 'string')) return UNKNOWN;
  if (typeof second === 'string') return literal(text.replace(first, second));
  let known = true;
  const replaced = text.replace(first, (...parts: unknown[]) => {
    const part = textOf(
      call(
        args[1] ?? UNKNOWN,
        parts.map((value) => (typeof value === 'string' ? literal(value) : UNKNOWN)),
      ),
    );
    known &&= part !== undefined;
    return part ?? '';
  });
  return known ? literal(replaced) : UNKNOWN;
}
