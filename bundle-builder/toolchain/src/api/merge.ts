import type { TypedComponent } from './checker/members.ts';
import type { ComponentFacts, Member } from './protocol.ts';
import type { ScriptedComponent } from './scripts/describe.ts';

const KINDS = ['prop', 'event', 'slot'] as const;

/** A template may spell a prop or an event either way. */
const keyOf = ({ kind, name }: Member): string =>
  `${kind} ${kind === 'prop' || kind === 'event' ? name.replace(/-(\w)/g, (_, first: string) => first.toUpperCase()) : name}`;

/**
 * For a Vue component. The types decide. The script adds defaults, members that the types omit, and the order of members, which the checker
 * does not keep.
 */
export function merge(
  typed: TypedComponent | undefined,
  script: ScriptedComponent | undefined,
  folder: string,
): ComponentFacts {
  const members = new Map((script?.members ?? []).map((member) => [keyOf(member), member]));
  // Where the script hides props and the types have no others, the compiler could not follow them either.
  const addsProps = typed?.members.some((member) => member.kind === 'prop' && !members.has(keyOf(member)));
  const isComplete = (kind: Member['kind']): boolean =>
    (typed?.complete.includes(kind) ?? false) && (kind !== 'prop' || !script || addsProps === true);
  for (const member of typed?.members ?? []) {
    const scripted = members.get(keyOf(member));
    members.set(keyOf(member), scripted && typed ? joined(member, scripted, typed) : member);
  }
  // `defineModel` adds a prop for its modifiers, which nobody sets by hand.
  for (const { name } of script?.members.filter((one) => one.name.startsWith('update:')) ?? []) {
    const key = `prop ${name.slice('update:'.length).replace('modelValue', 'model')}Modifiers`;
    if (members.get(key)?.type === undefined) members.delete(key);
  }
  // Some libraries type an `onClick` on every component. Where the script has no such event, it is the root element's.
  const isRootClick = ({ kind, name }: Member): boolean =>
    kind === 'event' &&
    name === 'click' &&
    script?.unknown.includes('event') === false &&
    !script.members.some((member) => member.kind === kind && member.name === name);
  const isInternal = (member: Member): boolean =>
    member.description === undefined &&
    (member.kind === 'method' ? (script?.internal.includes(member.name) ?? false) : isRootClick(member));
  return {
    name: script?.name,
    framework: 'vue',
    renderable: typed !== undefined || script?.form !== 'data',
    members: [...members.values()].map((member) => (isInternal(member) ? { ...member, internal: true } : member)),
    unknown: KINDS.filter((kind) => !isComplete(kind) && (script?.unknown.includes(kind) ?? true)),
    inherited: [],
    inherits: [],
    shapes: typed?.shapes ?? [],
    types: typed?.types ?? {},
    script: script?.file?.slice(folder.length + 1),
    code: script?.code ?? '',
  };
}

function joined(typed: Member, scripted: Member, { complete, shapes }: TypedComponent): Member {
  const member = { ...scripted, ...typed };
  if (typed.kind !== 'prop') return { ...member, internal: false };
  if (!complete.includes('prop')) member.required = scripted.required ?? false;
  // A validator's list, or a constructor where the types say nothing, is what the component really takes.
  const saysLess = typed.type === 'string' ? scripted.values?.length : typed.type === 'any' || typed.type === undefined;
  if (!saysLess || scripted.type === undefined) return member;
  // A type that could not be resolved is shown as its constructor, and is still not compared.
  const isUnread = shapes[typed.shape ?? 0]?.of?.some((index) => shapes[index]?.kind === 'unread');
  return { ...member, type: scripted.type, values: scripted.values ?? [], shape: isUnread ? typed.shape : undefined };
}
