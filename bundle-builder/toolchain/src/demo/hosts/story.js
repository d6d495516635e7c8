// Runs in a demo's frame.

/** A story with what it inherits from its file's default export and from Storybook's preview. */
export function resolveStory(meta, story) {
  const preview = window.nuthatchDemos.preview();
  const levels = [preview, meta, story];
  const merged = (field) => Object.assign({}, ...levels.map((level) => level[field]));
  const args = merged('args');
  const argTypes = { ...Object.fromEntries(Object.keys(args).map((name) => [name, {}])), ...merged('argTypes') };
  for (const [name, { mapping }] of Object.entries(argTypes)) {
    if (mapping && args[name] in mapping) args[name] = mapping[args[name]];
  }
  const defaults = Object.entries(preview.globalTypes ?? {}).map(([name, type]) => [name, type.defaultValue]);
  const context = {
    args,
    argTypes,
    component: meta.component,
    parameters: merged('parameters'),
    globals: { ...Object.fromEntries(defaults), ...preview.initialGlobals, ...merged('globals') },
    loaded: {},
    viewMode: 'docs',
  };
  const render = typeof story === 'function' ? story : (story.render ?? meta.render ?? preview.render);
  if (!render && !meta.component) throw new Error('The story has no render function, and its file names no component');

  /** The story's own decorators are innermost. A decorator's template has the story as `<story />`. */
  const decorate = (draw, asComponent) =>
    levels
      .flatMap((level) => [level.decorators ?? []].flat().reverse())
      .reduceRight(
        (inner, decorator) => () => {
          let component;
          const once = () => (component ??= inner());
          const outer = asComponent(decorator(once, context));
          return outer === component || typeof outer === 'function'
            ? outer
            : { ...outer, components: { ...outer.components, story: once() } };
        },
        draw,
      )();
  return { context, render, decorate };
}
