import { CENTERED, type Exports, type Host, type Modules, type Rendering } from '../stage/framework.ts';
import { camel, kebab, pascal } from './names.ts';

type H = (type: unknown, data?: object | null, children?: unknown) => unknown;

/** A component's instance in either version, as far as it is used here. */
interface Instance {
  $forceUpdate(): void;
  $nextTick(): Promise<void>;
  $options: { components?: Exports };
  $?: { appContext: { components: Exports } };
}

const nothing = (h: H): unknown => h('div');

/** For Vue 2 and Vue 3. `onError` gets the errors of the content. */
export function vueHost(
  { framework, vue = {}, router = {}, library }: Modules,
  onError: (error: unknown) => void,
): Host {
  const isVue2 = framework === 'vue2';
  let instance: Instance | undefined;
  let content = nothing;
  let wanted = { content, key: NaN };
  let isClearing = false;

  /** Other content is first taken away, so that the errors of a broken component's last hooks are not blamed on the next. */
  function show(next: typeof content, key: number): void {
    const isOther = key !== wanted.key;
    wanted = { content: next, key };
    if (isClearing) return;
    isClearing = isOther && instance !== undefined;
    content = isClearing ? nothing : next;
    instance?.$forceUpdate();
    if (!isClearing) return;
    // Vue has rendered by then, and the browser has not painted.
    void instance?.$nextTick().then(done, done);
    function done(): void {
      isClearing = false;
      show(wanted.content, wanted.key);
    }
  }

  /** An export may be a function that only opens the component, which is then registered under its tag. */
  function resolve(name: string, tag: string): unknown {
    const registered = (isVue2 ? instance?.$options.components : instance?.$?.appContext.components) ?? {};
    const exported = [library[name], (library.default as Exports | undefined)?.[name]];
    const functional = exported.find((one) => typeof one === 'function' && !isVue2);
    const byTag = [tag, pascal(tag), name].map((key) => registered[key]).find(Boolean);
    return exported.find(hasView) ?? byTag ?? functional ?? [library.default].find(hasView);
  }

  return {
    component: {
      created(this: Instance) {
        // eslint-disable-next-line @typescript-eslint/no-this-alias
        instance = this;
      },
      errorCaptured(error: unknown) {
        if (!isClearing) onError(error);
        return false;
      },
      render: (h2: H) => content(isVue2 ? h2 : (vue.h as H)),
    },
    showDemo: (component, key) => show((h) => h(component ?? 'div', { key }), key),
    showComponent: (rendering, key) =>
      show((h) => {
        const node = (isVue2 ? vue2Node : vue3Node)(h, resolve(rendering.name, rendering.tag), rendering);
        return h('div', { key, class: 'nuthatch-played', style: CENTERED }, [h('div', {}, [node])]);
      }, key),
    find(name, tag) {
      const component = resolve(name, tag);
      if (!component) return undefined;
      const { model } = optionsOf(component) as { model?: { prop?: string; event?: string } };
      return {
        model: isVue2 && model ? { prop: kebab(model.prop ?? 'value'), event: model.event ?? 'input' } : undefined,
      };
    },
    packages: { vue, 'vue-router': router },
  };
}

/** `Vue.extend` gives a constructor that has the options. */
export function optionsOf(component: unknown): Exports {
  const { options } = Object(component) as { options?: Exports };
  return typeof component === 'function' && options ? options : (Object(component) as Exports);
}

function hasView(component: unknown): boolean {
  return ['render', 'setup', 'template', 'extends', 'mixins'].some((key) => key in optionsOf(component));
}

function vue3Node(h: H, component: unknown, { props, listeners, slots }: Rendering): unknown {
  const handlers = Object.entries(listeners).map(([name, listener]) => [camel(`on-${name}`), listener]);
  const texts = Object.entries(slots).map(([name, text]) => [name, () => text]);
  return h(component, { ...props, ...Object.fromEntries(handlers) }, Object.fromEntries(texts));
}

function vue2Node(h: H, component: unknown, { props, listeners, slots }: Rendering): unknown {
  // Vue 2 matches an event's name exactly, and a record has only one spelling of it.
  const on = Object.entries(listeners).flatMap(([name, listener]) =>
    [name, camel(name), kebab(name)].map((spelling) => [spelling, listener]),
  );
  const children = Object.entries(slots).map(([slot, text]) =>
    slot === 'default' ? text : h('template', { slot }, [text]),
  );
  return h(component, { attrs: { ...props }, on: Object.fromEntries(on) }, children);
}
