import type { TypedComponent } from '../checker/members.ts';
import type { ComponentFacts, Member } from '../protocol.ts';
import type { ScriptedReact } from './describe.ts';

/** The types decide. The script adds defaults, and where the types do not give the props, those too. */
export function mergeReact(typed: TypedComponent | undefined, script: ScriptedReact, folder: string): ComponentFacts {
  const isComplete = typed !== undefined && givesProps(typed, script);
  const props = new Map(typed?.members.filter(({ kind }) => kind === 'prop').map((prop) => [prop.name, prop]));
  // A dash is how generated comments say that there is no default.
  props.forEach((prop) => prop.statedDefault === '-' && props.set(prop.name, { ...prop, statedDefault: undefined }));
  for (const declared of script.declared) {
    const prop = props.get(declared.name);
    // Types that were inferred from JavaScript say less than `propTypes`.
    const saysLess = prop?.type === 'any' || (prop?.type === 'string' && declared.values?.length);
    if (prop ? saysLess && declared.type : !isComplete) props.set(declared.name, { ...prop, ...declared, shape: 0 });
    else if (prop) props.set(prop.name, { ...declared, ...prop });
  }
  // JavaScript cannot mark a parameter as optional, so TypeScript takes each to be required.
  for (const prop of script.declared.length > 0 ? props.values() : [])
    if (prop.type === 'any')
      props.set(prop.name, {
        ...prop,
        required: script.declared.some(({ name, required }) => name === prop.name && required),
      });
  for (const { name, initial } of script.used) {
    const prop = props.get(name) ?? (isComplete ? undefined : { kind: 'prop' as const, name });
    // A `@default` tag on a prop with no default here tells of one that is worked out elsewhere.
    const isStated = initial?.text === undefined && prop?.statedDefault !== undefined;
    if (prop && !isStated) props.set(name, { ...prop, initial });
  }
  const others: Member[] = typed?.members.filter(({ kind }) => kind !== 'prop') ?? [];
  return {
    framework: 'react',
    renderable: typed !== undefined || script.renders,
    members: [...props.values(), ...others],
    unknown: isComplete ? [] : ['prop'],
    inherited: typed?.inherited ?? [],
    inherits: typed?.inherits ?? [],
    shapes: typed?.shapes ?? [],
    types: typed?.types ?? {},
    script: script.file?.slice(folder.length + 1),
    code: script.code,
  };
}

/** Types that were inferred from JavaScript may say that a class or a `forwardRef` has no props, while its code reads some. */
function givesProps({ complete, members, inherited }: TypedComponent, { declared, used }: ScriptedReact): boolean {
  const isProp = ({ kind, name }: Member): boolean =>
    kind === 'prop' && name !== 'children' && !inherited.includes(name);
  return complete.includes('prop') && (members.some(isProp) || ![...declared, ...used].some(isProp));
}
