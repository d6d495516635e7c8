// React's JSX runtime, written with `createElement`. Unlike React's own, it works with every version of React, and
// with one that a script tag supplies.
import { createElement, Fragment } from 'react';

export { Fragment };

export function jsx(type, props, key) {
  return createElement(type, key === undefined ? props : { key, ...props });
}

/** The children are a fixed list. Passed as an array, each would need a key. */
export function jsxs(type, { children, ...props }, key) {
  return createElement(type, key === undefined ? props : { key, ...props }, ...children);
}
