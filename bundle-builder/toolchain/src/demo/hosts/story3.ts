// Runs in a demo's frame. It renders a story as Storybook does for Vue 3.
import { h, isVNode, reactive } from 'vue';
import { type Annotations, type Args, type Component, resolveStory } from './story.ts';

/** An arg fills the slot of its name if the component renders one, and is otherwise a prop or an attribute. */
function withArgs(component: Component, args: Args): () => unknown {
  const slotNames = reactive(new Set(['default']));
  const contentOf = (value: unknown): unknown =>
    value && typeof value === 'object' && !isVNode(value) ? h(value) : value;
  const slot = (name: string) => (props: unknown) => {
    slotNames.add(name);
    const value = args[name];
    return typeof value === 'function' ? (value as (props: unknown) => unknown)(props) : [value].flat().map(contentOf);
  };
  const declared = Array.isArray(component.props) ? component.props : Object.keys(component.props ?? {});
  const slots = Object.keys(args).filter((name) => !declared.includes(name) && !/^on[A-Z]/.test(name));
  return () =>
    h(
      component,
      Object.fromEntries(Object.entries(args).filter(([name]) => !slotNames.has(name))),
      Object.fromEntries(slots.map((name) => [name, slot(name)])),
    );
}

export function storyComponent(meta: Annotations, story: Annotations): Component {
  const { context, render, decorate } = resolveStory(meta, story);
  context.args = reactive(context.args);
  const asComponent = (result: unknown): Component => (isVNode(result) ? () => result : result) as Component;
  const draw = (): unknown => (render ? render(context.args, context) : withArgs(context.component, context.args));
  return decorate(() => asComponent(draw()), asComponent);
}
