import {
  demoElement,
  errorBoundary,
  isComponent,
  type ReactApi,
} from '../../../../bundle-builder/toolchain/src/demo/react-boundary.ts';
import { CENTERED, type Exports, type Host, type Modules } from '../stage/framework.ts';

/** For React 17 to 19. `onError` gets the errors of the content. */
export function reactHost(
  { react: exports = {}, dom = {}, library }: Modules,
  onError: (error: unknown) => void,
): Host {
  const react = exports as unknown as ReactApi;
  const { createElement: h } = react;
  const Boundary = errorBoundary(react, onError);
  let content: unknown = null;
  let redraw: ((next: object) => void) | undefined;

  function show(element: unknown, key: number): void {
    content = h(Boundary, { key }, element);
    redraw?.({});
  }

  /** `Form.Item` is a field of `Form`. */
  function resolve(name: string): unknown {
    const follow = (root: unknown): unknown =>
      name.split('.').reduce((owner, field) => (Object(owner) as Exports)[field], root);
    return [follow(library), follow(library.default), library.default].find(isComponent);
  }

  return {
    component: function Stage(): unknown {
      [, redraw] = react.useState({});
      return content;
    },
    showDemo: (component, key) => show(component === undefined ? null : demoElement(react, component), key),
    showComponent({ name, props, listeners, slots }, key) {
      const node = h(resolve(name), { ...props, ...slots, ...listeners });
      show(h('div', { className: 'nuthatch-played', style: CENTERED }, h('div', null, node)), key);
    },
    find: (name) => (resolve(name) ? {} : undefined),
    boundValue,
    packages: { react: exports, 'react-dom': dom },
  };
}

/** A callback gets the value itself, an event and then the value, or only an event whose target has it. */
function boundValue(prop: string, values: unknown[]): unknown {
  const [first, second] = values;
  const { target, preventDefault } = Object(first) as { target?: Exports; preventDefault?: unknown };
  if (!preventDefault) return first;
  return second !== undefined && typeof second !== 'object' ? second : target?.[prop];
}
