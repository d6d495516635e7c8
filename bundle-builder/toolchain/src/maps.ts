/** The map's value for a key, which is computed and kept if there is none. */
export function remembered<K, V>(map: Map<K, V>, key: K, compute: () => V): V {
  if (!map.has(key)) map.set(key, compute());
  return map.get(key) as V;
}
