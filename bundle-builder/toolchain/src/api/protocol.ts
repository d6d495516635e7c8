// The messages of `readApi`. Their twins are Java's `ApiFacts`, and `Shape` in dev.nuthatch.common.component.

/** An export of one of the package's modules, whose path has no extension. */
export interface Definition {
  module: string;
  name: string;
}

export interface ApiInput {
  /** The package's folder in the workspace. It ends in `node_modules/<name>`. */
  folder: string;
  /** Its files, by path in the package, if they are not on the disk. */
  files: Record<string, string>;
  /** The components, if they are known. Null to find them among the root's exports. */
  definitions: Record<string, Definition> | null;
}

export interface PackageFacts {
  /** A part of a compound React component is named as in JSX: `Form.Item`. */
  components: Record<string, ComponentFacts>;
  /** The root's other exports, as far as they are declared. */
  exports: Record<string, ExportFacts>;
  /** The names that the root exports at run time. */
  names: string[];
  /** What the declarations import and has no types here. */
  untypedImports: string[];
  /** Of each declared export of the root. */
  traits: Record<string, Traits>;
}

/** How an export may be used, apart from its type. */
export interface Traits {
  deprecation?: string | undefined;
  callable: boolean;
  /** The names that the package declares on it. Absent if it may have any. */
  members?: string[] | undefined;
}

export interface ComponentFacts {
  /** The one that it registers under. */
  name?: string | undefined;
  framework: 'vue' | 'react';
  /** False for a plugin or a plain object. */
  renderable: boolean;
  members: Member[];
  /** The kinds of member that could not all be read. */
  unknown: Member['kind'][];
  /** The props that it takes from the framework's types, such as the DOM's attributes. */
  inherited: string[];
  /** Those in short, for people: React's interfaces, and the names of props that were picked from one. */
  inherits: string[];
  shapes: Shape[];
  /** The definitions of the types that its members name, by name. */
  types: Record<string, string>;
  /** The script in which it is written, by path in the package, and a hash of its code. */
  script?: string | undefined;
  code: string;
}

export interface ExportFacts {
  kind: 'type' | 'function' | 'value';
  type?: string | undefined;
  shape: number;
  shapes: Shape[];
}

/** What a doc comment says. A `@deprecated` with no words is an empty text. */
export interface Comment {
  description?: string | undefined;
  since?: string | undefined;
  deprecation?: string | undefined;
  statedDefault?: string | undefined;
}

export interface Member extends Comment {
  kind: 'prop' | 'event' | 'slot' | 'method';
  name: string;
  /** For people. For an event or a slot, its arguments. */
  type?: string | undefined;
  /** The index of its type in the component's shapes. */
  shape?: number | undefined;
  values?: string[];
  required?: boolean;
  /** Absent if the script could not be read. `text` is absent if the prop has none. */
  initial?: { text?: string | undefined; plain: boolean } | undefined;
  /** Whether it is a method that is there only for the component's own template, or the root element's click. */
  internal?: boolean;
}

export interface Shape {
  kind:
    | 'any'
    | 'array'
    | 'enum'
    | 'literal'
    | 'named'
    | 'object'
    | 'primitive'
    | 'template'
    | 'tuple'
    | 'union'
    | 'unknown'
    | 'unread';
  name?: string;
  of?: number[];
  members?: ShapeMember[];
  calls?: ShapeCall[];
  index?: number | undefined;
  bases?: string[];
  texts?: string[];
  readonly?: boolean;
}

export interface ShapeMember {
  name?: string;
  type: number;
  optional: boolean;
  rest?: boolean;
}

export interface ShapeCall {
  parameters: ShapeMember[];
  result: number;
}
