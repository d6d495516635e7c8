import { hashOf } from '../files.ts';
import type { Job } from '../job.ts';
import { memoised } from '../memo.ts';
import { readTypes } from './checker/read.ts';
import { merge } from './merge.ts';
import type { ApiInput, ComponentFacts, Definition, PackageFacts } from './protocol.ts';
import { ReactReader } from './react/read.ts';
import { describeComponent, type ScriptedComponent } from './scripts/describe.ts';
import { scriptEntry } from './scripts/entry.ts';
import { Evaluator } from './scripts/evaluator.ts';
import { Modules } from './scripts/modules.ts';

/** The export that a part such as `Form.Item` belongs to. */
const rootOf = (name: string): string => name.replace(/\..*/, '');

/** Reads a package's API from its declarations and its ES modules. Nothing of it is run. */
export async function readApi({ folder, files, definitions }: ApiInput, job: Job): Promise<PackageFacts> {
  Object.entries(files).forEach(([file, text]) => job.files.add(`${folder}/${file}`, text));
  const modules = new Modules(job, folder);
  const evaluator = new Evaluator();
  const entry = scriptEntry(job, folder, modules);
  const shape = hashOf(job.files.disk.shape, Object.keys(files));
  const scripted = (file: string | undefined, name: string): Promise<ScriptedComponent> =>
    memoised(
      job,
      ['scripted', file, name],
      (inputs) => {
        const component = describeComponent(evaluator, file === undefined ? file : modules.get(file)?.exported(name));
        if (file !== undefined) modules.reachedFrom(file).forEach((reached) => inputs.add(reached));
        return component;
      },
      shape,
    );
  const defined = (name: string, at: Definition): Promise<ScriptedComponent> => {
    const file = modules.fileAt(at.module);
    return file === undefined ? scripted(entry, name) : scripted(file, at.name);
  };

  const names = definitions || entry === undefined ? [] : (modules.get(entry)?.exportedNames() ?? []);
  const scripts: Record<string, ScriptedComponent> = {};
  for (const [name, at] of Object.entries(definitions ?? {})) scripts[name] = await defined(name, at);
  for (const name of names.filter((one) => /^(\p{Lu}|default$)/u.test(one)))
    scripts[name] = await scripted(entry, name);

  const runtimeProps = Object.entries(scripts)
    .filter(([, { form }]) => form === 'options')
    .map(([name, { members }]) => [name, members.filter(({ kind }) => kind === 'prop').map((prop) => prop.name)]);
  const types = await readTypes(
    {
      folder,
      definitions: definitions ?? {},
      runtimeProps: Object.fromEntries(runtimeProps) as Record<string, string[]>,
    },
    shape,
    job,
  );

  const typed = types?.components ?? {};
  const exports = { ...types?.exports };
  const react = new ReactReader({ folder, modules, evaluator, entry, definitions: definitions ?? {}, shape }, job);
  const untyped = new Set<string>();
  for (const [name, script] of Object.entries(scripts)) {
    if (!typed[name] && !script.hasView && (definitions ?? !exports[name]))
      (await react.rendering(name)).forEach((one) => untyped.add(one));
  }
  const all = [...new Set([...Object.keys(typed), ...Object.keys(scripts), ...untyped])];
  // A class that declares a component may also describe one that is not exported at all.
  const found = all.filter(
    (name) =>
      (scripts[name]?.hasView ?? false) ||
      untyped.has(name) ||
      (typed[name] && (names.length === 0 || names.includes(rootOf(name)))),
  );
  const isAlone = found.every((name) => rootOf(name) === 'default');
  const wanted = definitions
    ? [...Object.keys(definitions), ...found.filter((name) => name.includes('.') && rootOf(name) !== 'default')]
    : found.filter((name) => rootOf(name) !== 'default' || isAlone);
  const components: Record<string, ComponentFacts> = {};
  for (const name of wanted) {
    const isReact = typed[name] ? typed[name].framework === 'react' : untyped.has(name) || types?.isReact;
    components[name] = isReact ? await react.facts(name, typed[name]) : merge(typed[name], scripts[name], folder);
  }
  const declaredValues = [
    ...Object.keys(typed),
    ...Object.keys(exports).filter((one) => exports[one]?.kind !== 'type'),
  ];
  return {
    components,
    exports,
    names: (names.length > 0 ? names : declaredValues)
      .filter((name) => name !== 'default' && !name.includes('.'))
      .sort(),
    untypedImports: types?.untypedImports ?? [],
    traits: types?.traits ?? {},
  };
}
