/** As much of Node's `util` as Vue 2's compiler uses while it loads. */
export function deprecate<T>(fn: T): T {
  return fn;
}
