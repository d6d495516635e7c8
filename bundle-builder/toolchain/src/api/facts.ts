import type { ComponentFacts, Member, Prop } from '../protocol.ts';
import type { Members } from './types.ts';
import { type Located, textOf, type Value } from './value.ts';

type ListKind = 'events' | 'slots' | 'methods';

/** A member, placed where it is written and described by the doc comment above it. */
export function memberAt(name: string, at: Located | undefined): Member {
  const comment = at?.node.leadingComments?.at(-1)?.value;
  const description = comment?.startsWith('*')
    ? comment
        .replace(/^\s*\*+/gm, '')
        .replace(/\s+/g, ' ')
        .trim()
    : undefined;
  return { name, description, file: at?.scope.module.file, line: at?.node.loc?.start.line };
}

/** Gathers what is learnt of one component. */
export class Facts {
  name: string | undefined;
  renderable = false;
  private readonly props = new Map<string, Prop>();
  private readonly lists = {
    events: new Map<string, Member>(),
    slots: new Map<string, Member>(),
    methods: new Map<string, Member>(),
  };
  private readonly unknown = new Set<string>();

  /** A later prop replaces an earlier one, as a component's own replaces a mixin's. */
  addProp(prop: Prop): void {
    this.props.set(prop.name, prop);
  }

  /** The first mention stands, so declarations must be added before uses. */
  add(kind: ListKind, member: Member): void {
    if (!this.lists[kind].has(member.name)) this.lists[kind].set(member.name, member);
  }

  /** Adds the strings of an array, or the keys of an object. */
  addNames(kind: ListKind, names: Value): void {
    if (names.kind === 'object') names.fields.forEach((field, name) => this.add(kind, memberAt(name, field.at)));
    for (const item of names.kind === 'array' ? names.items : []) {
      const name = textOf(item);
      if (name === undefined) this.markUnknown(kind);
      else this.add(kind, memberAt(name, item.at));
    }
    if (!('open' in names) || names.open) this.markUnknown(kind);
  }

  addMembers(kind: ListKind, { members, open }: Members): void {
    members.forEach((member) => this.add(kind, memberAt(member.name, member.at)));
    if (open) this.markUnknown(kind);
  }

  markUnknown(...kinds: (ListKind | 'props')[]): void {
    kinds.filter((kind) => kind !== 'methods').forEach((kind) => this.unknown.add(kind));
  }

  result(): ComponentFacts {
    const { events, slots, methods } = this.lists;
    return {
      name: this.name,
      renderable: this.renderable,
      props: [...this.props.values()],
      events: [...events.values()],
      slots: [...slots.values()],
      methods: [...methods.values()],
      unknown: [...this.unknown].sort(),
    };
  }
}
