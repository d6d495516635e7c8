const hasAny = (object, keys) => keys.split(' ').some((key) => object[key]);

const isDirective = (object) =>
  hasAny(object, 'created beforeMount mounted updated bind inserted update') &&
  !hasAny(object, 'render setup template extends mixins call');

/** Registers components, directives and plugins, given as pairs of a name and a value. */
export function installAll(app, exported) {
  for (const [name, component] of exported) {
    const options = typeof component === 'function' ? component.options : component;
    if (component.install) app.use(component);
    else if (isDirective(component)) app.directive(name[0].toLowerCase() + name.slice(1), component);
    else app.component((options && options.name) || name, component);
  }
}
