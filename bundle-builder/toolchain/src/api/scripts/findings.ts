import { commentOf } from '../comment.ts';
import type { Member } from '../protocol.ts';
import { type Located, textOf, type Value } from './value.ts';

type Kind = Member['kind'];

/** Gathers what a component's script says of it. */
export class Findings {
  name: string | undefined;
  /** The names that its template takes from the instance. */
  readonly rendered = new Set<string>();
  /** The methods that it hands to a ref on purpose. */
  readonly exposed = new Set<string>();
  readonly members = new Map<string, Member>();
  readonly unknown = new Set<Kind>();

  /** A later prop replaces an earlier one, as a component's own replaces a mixin's. Of others, the first mention stands. */
  add(kind: Kind, name: string, at?: Located, more?: Partial<Member>): void {
    if (kind !== 'prop' && this.members.has(`${kind} ${name}`)) return;
    this.members.set(`${kind} ${name}`, { kind, name, ...commentOf(at?.node.leadingComments?.at(-1)?.value), ...more });
  }

  /** Adds the strings of an array, or the keys of an object. `describe` is given the value of each key. */
  addAll(kind: Kind, names: Value, describe?: (value: Value | undefined) => Partial<Member>): void {
    if (names.kind === 'object')
      names.fields.forEach((field, name) => this.add(kind, name, field.at, describe?.(field.value())));
    for (const item of names.kind === 'array' ? names.items : []) {
      const name = textOf(item);
      if (name === undefined) this.unknown.add(kind);
      else this.add(kind, name, item.at, describe?.(undefined));
    }
    if (!('open' in names) || names.open) this.unknown.add(kind);
  }

  markUnreadable(): void {
    this.unknown.add('prop').add('event').add('slot');
  }
}
