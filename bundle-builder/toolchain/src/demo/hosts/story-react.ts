// Runs in a demo's frame. It renders a story as Storybook does for React.
import { createElement, useState } from 'react';
import { type Annotations, type Args, rendering, resolveStory } from './story.ts';

/** `update` is what a decorator passes on, as in `<Story args={…} />`. */
type Layer = (update?: object) => unknown;

export function storyComponent(meta: Annotations, story: Annotations): () => unknown {
  const { context, render, decorators } = resolveStory(meta, story);
  const initial = context.args;
  // Each layer stays the same function, so that React keeps the state of what is inside it.
  const draw: Layer = () => (render ? render(context.args, context) : createElement(context.component, context.args));
  const withUpdate =
    (layer: Layer): Layer =>
    (update) => {
      const { args, globals } = Object(update) as { args?: Args; globals?: Args };
      Object.assign(context, args && { args }, globals && { globals });
      return layer();
    };
  const outermost = decorators.reduceRight<Layer>((inner, decorator) => {
    const Story = withUpdate(inner);
    return () => decorator(Story as () => object, context);
  }, draw);

  return function Story() {
    const [args, setArgs] = useState(initial);
    context.args = args;
    rendering.args = [args, (changes) => setArgs((now) => ({ ...now, ...changes })), () => setArgs(initial)];
    return outermost();
  };
}
