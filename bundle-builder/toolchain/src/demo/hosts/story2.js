// Runs in a demo's frame. It renders a story as Storybook does for Vue 2, which passes the args as props.
import { resolveStory } from './story.js';

export function storyComponent(meta, story) {
  const { context, render, decorate } = resolveStory(meta, story);
  const { default: content, ...props } = context.args;
  const asComponent = (result) => (typeof result === 'string' ? { template: result } : result);
  return decorate(() => {
    const component = render ? asComponent(render(context.args, context)) : context.component;
    return { render: (h) => h(component, { props }, render ? [] : [content]) };
  }, asComponent);
}
