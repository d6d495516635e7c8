// Runs in a demo's frame. It renders a story as Storybook does for Vue 2, which passes the args as props.
import type { Render } from '../runtime.ts';
import { type Annotations, type Component, resolveStory } from './story.ts';

export function storyComponent(meta: Annotations, story: Annotations): Component {
  const { context, render, decorate } = resolveStory(meta, story);
  const { default: content, ...props } = context.args;
  const asComponent = (result: unknown): Component =>
    (typeof result === 'string' ? { template: result } : result) as Component;
  return decorate(() => {
    const component = render ? asComponent(render(context.args, context)) : context.component;
    return asComponent({ render: (h: Render) => h(component, { props }, render ? [] : [content]) });
  }, asComponent);
}
