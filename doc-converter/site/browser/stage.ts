// Runs in a live frame, between the runtime and the demo. It mounts a host in the demo's place, which then shows an
// edited copy of the demo, or with no demo a playground's component.
import { reactHost } from './react/host.ts';
import { listenToPage, tellPage } from './stage/channel.ts';
import { type BuiltDemo, EditedDemo } from './stage/edited-demo.ts';
import type { Exports, Modules } from './stage/framework.ts';
import { forbidNewScripts, PlayedComponent } from './stage/played-component.ts';
import { vueHost } from './vue/host.ts';

type Factory = (module: { exports: Exports }, exports: Exports, require: (id: string) => Exports) => void;
type OnError = (error: unknown) => void;

interface Runtime {
  define(id: string, title: string, css: string, factory: Factory, ...more: unknown[]): unknown;
  mount(ids: string[], options: { onError: OnError }): Promise<void>;
}

const PLAYGROUND = 'playground';
const { src } = document.currentScript as HTMLScriptElement;

function takeOver(runtime: Runtime, modules: Modules): void {
  const { define, mount } = runtime;
  let onError: OnError = console.error;
  const host = (modules.react ? reactHost : vueHost)(modules, (error) => onError(error));
  let built: BuiltDemo | undefined;

  runtime.define = (id, title, css, factory, ...more) => {
    const hosted: Factory = (module, exports, require) => {
      const own = { exports: {} };
      try {
        factory(own, own.exports, require);
        built = { css, exports: own.exports };
      } catch (error) {
        built = { css, exports: {}, error };
      }
      exports.default = host.component;
    };
    // The runtime reads a demo's code to find the providers that it needs.
    hosted.toString = () => String(factory);
    return define(id, title, '', hosted, ...more);
  };

  runtime.mount = async (ids, options) => {
    if (ids.length === 0) define(PLAYGROUND, '', '', (_, exports) => void (exports.default = host.component));
    await mount(ids.length === 0 ? [PLAYGROUND] : ids, options);
    if (built) {
      onError = options.onError;
      const compilerUrl = src.replace(/stage(?=\.js[^/]*$)/, `compile-${modules.framework}`);
      const demo = new EditedDemo(built, modules, host, compilerUrl, onError);
      listenToPage((message) => 'edit' in message && void demo.show(message.edit));
    } else {
      forbidNewScripts();
      const played = new PlayedComponent(host);
      onError = (error) => played.fail(error);
      listenToPage((message) => 'scene' in message && played.show(message.scene));
    }
    tellPage({ live: 'ready' });
  };
}

// Either is missing if the library threw an error while it was loading, which the frame reports.
const { nuthatchDemos, nuthatchModules } = window as { nuthatchDemos?: Runtime; nuthatchModules?: Modules };
if (nuthatchDemos && nuthatchModules) takeOver(nuthatchDemos, nuthatchModules);
