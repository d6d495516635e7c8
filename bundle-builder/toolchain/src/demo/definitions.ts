// Runs in a demo's frame. Each demo and each set-up module is a script that hands its code to this.

export type Exports = Record<string, unknown>;
export type OnError = (error: unknown) => void;
type Factory = (module: { exports: Exports }, exports: Exports, require: (id: string) => Exports) => void;

export interface LoadedDemo {
  title: string;
  component: unknown;
  /** Its compiled code. */
  code: string;
}

export class Definitions {
  /** What demos share with the library, so that each exists once. */
  private readonly modules: Record<string, Exports>;
  private readonly demos = new Map<string, { title: string; css: string; factory: Factory }>();
  private readonly setups: [kind: string, factory: Factory][] = [];

  constructor(modules: Record<string, Exports>) {
    this.modules = modules;
  }

  readonly define = (id: string, title: string, css: string, factory: Factory): unknown =>
    this.demos.set(id, { title, css, factory });

  readonly defineSetup = (kind: string, factory: Factory): unknown => this.setups.push([kind, factory]);

  /** Runs each set-up module once. One that throws is left out. */
  runSetups(take: (kind: string, exports: Exports) => void, onError: OnError): void {
    for (const [kind, factory] of this.setups.splice(0)) {
      try {
        take(kind, this.exportsOf(factory));
      } catch (error) {
        onError(error);
      }
    }
  }

  /** Runs these demos' modules and adds their CSS. One that throws is left out. */
  load(ids: string[], onError: OnError): LoadedDemo[] {
    return ids.flatMap((id) => {
      try {
        const demo = this.demos.get(id);
        if (!demo) throw new Error('The script of this demo did not run');
        document.head.append(Object.assign(document.createElement('style'), { textContent: demo.css }));
        return [{ title: demo.title, component: this.exportsOf(demo.factory).default, code: String(demo.factory) }];
      } catch (error) {
        onError(error);
        return [];
      }
    });
  }

  private exportsOf(factory: Factory): Exports {
    const module = { exports: {} as Exports };
    factory(module, module.exports, (name) => ({ __esModule: true, ...this.modules[name] }));
    return module.exports;
  }
}
