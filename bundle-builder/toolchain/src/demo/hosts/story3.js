// Runs in a demo's frame. It renders a story as Storybook does for Vue 3.
import { h, isVNode, reactive } from 'vue';
import { resolveStory } from './story.js';

/** An arg fills the slot of its name if the component has one, and is otherwise a prop. */
function withArgs(component, args) {
  const slotNames = reactive(new Set(['default']));
  const slot = (name) => (props) => {
    slotNames.add(name);
    return typeof args[name] === 'function' ? args[name](props) : [args[name]].flat().map(contentOf);
  };
  const contentOf = (value) => (typeof value === 'object' && !isVNode(value) ? h(value) : value);
  const declared = Array.isArray(component.props) ? component.props : Object.keys(component.props ?? {});
  const slots = Object.keys(args).filter((name) => !declared.includes(name) && !/^on[A-Z]/.test(name));
  return () =>
    h(
      component,
      Object.fromEntries(Object.entries(args).filter(([name]) => !slotNames.has(name))),
      Object.fromEntries(slots.map((name) => [name, slot(name)])),
    );
}

export function storyComponent(meta, story) {
  const { context, render, decorate } = resolveStory(meta, story);
  context.args = reactive(context.args);
  const asComponent = (result) => (isVNode(result) ? () => result : result);
  return decorate(
    () => asComponent(render ? render(context.args, context) : withArgs(context.component, context.args)),
    asComponent,
  );
}
