// Runs in a demo's frame, in place of Storybook's packages. A story's play function is not run, so its tools do nothing.

export const setup = (plugin) => window.nuthatchDemos.setUp('setup', { default: plugin });

export const action =
  (name) =>
  (...values) =>
    console.info(name, ...values);
export const actions = (...names) => Object.fromEntries(names.map((name) => [name, action(name)]));

export function fn(implementation) {
  const spy = (...values) => implementation?.(...values);
  return Object.assign(spy, {
    mockName: () => spy,
    mockImplementation: fn,
    mockReturnValue: (value) => fn(() => value),
  });
}

const passThrough = () => (story) => story();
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
