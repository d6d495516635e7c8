// What a page and a live frame tell each other. A frame runs the library's code, so the page checks all that it gets.

/** How a prop's value is entered. A `date` travels as text, and a `function` is one that does nothing. */
export type ControlKind = 'boolean' | 'choice' | 'text' | 'number' | 'json' | 'date' | 'function';

/** One component as the playground wants it rendered. */
export interface Scene {
  /** The component is mounted again when this changes. */
  mounting: number;
  name: string;
  tag: string;
  /** Every prop that has a control. `value` is absent if it is not set, and `event` is the one that updates it. */
  props: { name: string; kind: ControlKind; value?: unknown; event?: string | undefined }[];
  slots: Record<string, string>;
  events: string[];
}

export interface Edit {
  original: string;
  source: string;
  /** Shown if a style block was changed and cannot be compiled in a browser. */
  styleNotice: string;
}

export type ToFrame = { scene: Scene } | { edit: Edit };

export type Outcome = 'shown' | 'empty' | 'failed' | 'missing';

/** Where an event has a prop's new value: in its first or second argument, or on the target of the first. */
export type ValueSource = 'first' | 'second' | 'target';

export type ToPage =
  | { live: 'ready' }
  | { live: 'outcome'; outcome: Outcome; error?: string | undefined }
  | { live: 'model'; prop: string }
  | { live: 'event'; name: string; text: string }
  | { live: 'value'; prop: string; json: string; source: ValueSource };
