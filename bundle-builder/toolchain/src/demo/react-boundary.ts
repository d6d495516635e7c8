// Runs in a demo's frame. The site's playground and editor use this too, so it imports nothing.

export type CreateElement = (type: unknown, props?: object | null, ...children: unknown[]) => unknown;

/** React 17 to 19, as far as a frame uses it. */
export interface ReactApi {
  createElement: CreateElement;
  Fragment: unknown;
  Suspense: unknown;
  Component: new (props: object) => { props: Record<string, unknown> };
  useState<T>(initial: T | (() => T)): [T, (next: T) => void];
  useEffect(effect: () => unknown, inputs: unknown[]): void;
}

/** A component that shows nothing once its children have thrown an error, and hands that error on. */
export function errorBoundary(react: ReactApi, onError: (error: unknown) => void): unknown {
  return class extends react.Component {
    state = { hasFailed: false };

    static getDerivedStateFromError(): object {
      return { hasFailed: true };
    }

    componentDidCatch(error: unknown): void {
      onError(error);
    }

    render(): unknown {
      return this.state.hasFailed ? null : react.createElement(react.Suspense, { fallback: null }, this.props.children);
    }
  };
}

/** What `forwardRef`, `memo`, `lazy` and `createContext` give is an object. An element is one too, and has `props`. */
export function isComponent(value: unknown): boolean {
  return typeof value === 'function' || ('$$typeof' in Object(value) && !('props' in Object(value)));
}

/** The element for a demo's default export. React's own message for a wrong one is only a number in production. */
export function demoElement({ createElement }: ReactApi, exported: unknown): unknown {
  if (isComponent(exported)) return createElement(exported);
  if ('$$typeof' in Object(exported)) return exported;
  return createElement(() => {
    throw new Error('The demo must have a component as its default export');
  });
}
