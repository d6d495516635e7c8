/** A resolver for unplugin-vue-components. `tags` gives the export and the subpath of each name in a template. */
export function resolverFor(from, tags) {
  const known = new Map(Object.entries(tags));
  return ({ importStyle = true } = {}) => {
    const style = importStyle === 'source' ? 'style/source' : 'style';
    return {
      type: 'component',
      resolve(wanted) {
        const [name, subpath] = known.get(wanted) || [];
        return name && { name, from, sideEffects: importStyle ? `${from}/${subpath}/${style}` : undefined };
      },
    };
  };
}
