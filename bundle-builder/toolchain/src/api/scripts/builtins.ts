import { literal, looksLikeComponent, merged, type ObjectValue, textOf, UNKNOWN, type Value } from './value.ts';

type Call = (callee: Value, args: Value[]) => Value;

/** The helpers into which compilers turn a spread, and Vue's for `defineModel`. */
const MERGES = /^(Object\.assign|_*(assign|extends?|spread(Values|Props)|objectSpread\d*|mergeModels))(\$\d+)?$/;

/** What a function is known to return from its name alone. */
export function knownCall(name: string, args: Value[]): Value | undefined {
  const [first = UNKNOWN, second = UNKNOWN] = args;
  if (name.endsWith('mergeModels')) return merged(args.map(asOptions));
  if (MERGES.test(name)) return merged(args);
  if (/^(Object\.freeze|markRaw)$/.test(name)) return first;
  if (name === 'mergeDefaults') return withDefaults(asOptions(first), second);
  if (!/^(defineComponent|.*\.extend)$/.test(name)) return undefined;
  return first.kind === 'function' ? withSetup(first, args[1]) : first;
}

/**
 * For a call that could not be followed: `pick` and `omit` by their names, any wrapper around a component, and a
 * function that is given one object, as those that build props are.
 */
export function fallback(name: string, args: Value[]): Value {
  const [first, second] = args;
  const keys = (second?.kind === 'array' && !second.open ? second.items : args.slice(1)).map(textOf);
  if (/^(pick|omit)$/.test(name) && first?.kind === 'object' && !keys.includes(undefined)) {
    return {
      ...first,
      fields: new Map([...first.fields].filter(([key]) => keys.includes(key) === (name === 'pick'))),
    };
  }
  // The helper with which Vite's plugin gives a component its template.
  if (first?.kind === 'object' && second?.kind === 'array' && second.items[0]?.kind === 'array')
    return merged([first, objectOf(second.items.map((pair) => (pair.kind === 'array' ? pair.items : [])))]);
  const isBuilder = /props?(\$\d+)?$/i.test(name) && first?.kind === 'object' && args.length <= 2;
  return args.find(looksLikeComponent) ?? (isBuilder ? first : UNKNOWN);
}

function objectOf(pairs: Value[][]): ObjectValue {
  const object = merged([]);
  for (const [key, value = UNKNOWN] of pairs) {
    const name = textOf(key);
    if (name !== undefined && key?.at) object.fields.set(name, { value: () => value, at: key.at });
  }
  return object;
}

/** A list of names as the object that Vue makes of it. */
function asOptions(names: Value): Value {
  return names.kind === 'array'
    ? { ...objectOf(names.items.map((name) => [name, merged([])])), open: names.open }
    : names;
}

function withDefaults(props: Value, defaults: Value): Value {
  const result = merged([props]);
  result.fields.forEach(({ value, at }, name) => {
    const initial = defaults.kind === 'object' ? defaults.fields.get(name) : undefined;
    const options = merged([value().kind === 'object' ? value() : merged([])]);
    options.open ||= defaults.kind !== 'object' || defaults.open;
    if (value().kind !== 'object') options.fields.set('type', { value, at });
    if (initial) options.fields.set('default', initial);
    result.fields.set(name, { value: () => options, at });
  });
  return result;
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
