/** As much of Node's `url.parse` as Vue 2's compiler uses for an asset's path. */
export function parse(url: string): { path: string; hash: string | undefined } {
  const [path = '', hash] = url.split(/(?=#)/);
  return { path, hash };
}
