// Runs in a demo's frame.

export type Args = Record<string, unknown>;

/** A component, as far as a story's renderer looks into it. */
export interface Component {
  props?: string[] | object;
  components?: Record<string, object>;
}

interface Context {
  args: Args;
  component: Component;
  [more: string]: unknown;
}

type Decorator = (story: () => Component, context: Context) => unknown;
type Render = (args: Args, context: Context) => unknown;

/** A story, its file's default export, or Storybook's preview. Each can give what the one before it leaves out. */
export interface Annotations {
  component?: Component;
  render?: Render;
  decorators?: Decorator | Decorator[];
  args?: Args;
  argTypes?: Record<string, { mapping?: Args }>;
  parameters?: Args;
  globals?: Args;
  initialGlobals?: Args;
  globalTypes?: Record<string, { defaultValue?: unknown }>;
}

interface Resolved {
  context: Context;
  render: Render | undefined;
  /** The outermost first. */
  decorators: Decorator[];
  /** The story's own decorators are innermost. A decorator's template has the story as `<story />`. */
  decorate(draw: () => Component, asComponent: (result: unknown) => Component): Component;
}

/** What `useArgs` gives in the story that is being rendered. Only React's renderer sets it. */
export const rendering: { args?: [now: Args, update: (changes: Args) => void, reset: () => void] } = {};

export function resolveStory(meta: Annotations, story: Annotations): Resolved {
  const preview: Annotations = nuthatchDemos.preview();
  const levels = [preview, meta, story];
  const merged = <K extends 'args' | 'argTypes' | 'parameters' | 'globals'>(field: K): NonNullable<Annotations[K]> =>
    Object.assign({}, ...levels.map((level) => level[field])) as NonNullable<Annotations[K]>;
  const args = merged('args');
  for (const [name, { mapping }] of Object.entries(merged('argTypes'))) {
    if (mapping && String(args[name]) in mapping) args[name] = mapping[String(args[name])];
  }
  const defaults = Object.entries(preview.globalTypes ?? {}).map(([name, type]) => [name, type.defaultValue] as const);
  const context = {
    args,
    argTypes: { ...Object.fromEntries(Object.keys(args).map((name) => [name, {}])), ...merged('argTypes') },
    component: meta.component ?? {},
    parameters: merged('parameters'),
    globals: { ...Object.fromEntries(defaults), ...preview.initialGlobals, ...merged('globals') },
    loaded: {},
    viewMode: 'docs',
  };
  const render = typeof story === 'function' ? (story as Render) : (story.render ?? meta.render ?? preview.render);
  if (!render && !meta.component) throw new Error('The story has no render function, and its file names no component');

  const decorators = levels.flatMap((level) => [level.decorators ?? []].flat().reverse());
  const decorate: Resolved['decorate'] = (draw, asComponent) =>
    decorators.reduceRight<() => Component>(
      (inner, decorator) => () => {
        let component: Component | undefined;
        const once = (): Component => (component ??= inner());
        const outer = asComponent(decorator(once, context));
        return outer === component || typeof outer === 'function'
          ? outer
          : { ...outer, components: { ...outer.components, story: once() } };
      },
      draw,
    )();
  return { context, render, decorators, decorate };
}
