// Runs in a demo's frame, in place of Storybook's packages. A story's play function is not run, so its tools do nothing.
import { rendering } from './story.ts';

type Callback = (...values: unknown[]) => unknown;

export const setup = (plugin: Callback): void => nuthatchDemos.setUp('setup', { default: plugin });

export function action(name: string): Callback {
  return (...values) => console.info(name, ...values);
}

export function actions(...names: string[]): Record<string, Callback> {
  return Object.fromEntries(names.map((name) => [name, action(name)]));
}

export function fn(implementation?: Callback): Callback {
  const spy: Callback = (...values) => implementation?.(...values);
  const mockReturnValue = (value: unknown): Callback => fn(() => value);
  return Object.assign(spy, { mockName: () => spy, mockImplementation: fn, mockReturnValue });
}

export function useArgs(): unknown {
  if (!rendering.args) throw new Error('Nuthatch has useArgs only for React stories');
  return rendering.args;
}

const passThrough = () => (story: Callback) => story();
const nothing = () => undefined;

export {
  passThrough as withActions,
  passThrough as withThemeByClassName,
  passThrough as withThemeByDataAttribute,
  nothing as expect,
  nothing as fireEvent,
  nothing as linkTo,
  nothing as screen,
  nothing as spyOn,
  nothing as userEvent,
  nothing as waitFor,
  nothing as waitForElementToBeRemoved,
  nothing as within,
};
export const themes = {};
export const INITIAL_VIEWPORTS = {};
export const MINIMAL_VIEWPORTS = {};
