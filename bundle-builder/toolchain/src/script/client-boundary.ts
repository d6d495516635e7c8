const DIRECTIVE = '"use client";\n';
const STARTS_WITH_DIRECTIVE = /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|(['"])use strict\1;?)*(['"])use client\2/;

export function isClientCode(code: string): boolean {
  return code.includes('use client') && STARTS_WITH_DIRECTIVE.test(code);
}

export interface ModuleGraph {
  /** What each module imports, as it is written. */
  imports: Map<string, string[]>;
  /** What each module's output takes a value from. */
  references: Map<string, string[]>;
  isClient: (id: string) => boolean;
  rootEntry: string;
  entries: string[];
  entryFolder: string;
}

/**
 * The modules that need `'use client'` and lack it. The bundler sees through an index that only re-exports. If that
 * index had the directive, a server component would now import what was behind it.
 */
export function exposedClientModules(graph: ModuleGraph): Set<string> {
  const { imports, references, isClient, rootEntry, entries, entryFolder } = graph;
  const isGenerated = (id: string): boolean => id.startsWith(`${entryFolder}/`);
  const reached = (roots: string[], enters: (id: string) => boolean): Set<string> => {
    const found = new Set(roots.filter(enters));
    for (const id of found)
      imports
        .get(id)
        ?.filter(enters)
        .forEach((next) => found.add(next));
    return found;
  };
  const belowRoot = reached([rootEntry], () => true);
  // A component's own entry bypasses the library's, and must not bypass its directive.
  const hasClientRoot = imports.get(rootEntry)?.some((id) => !isGenerated(id) && isClient(id)) ?? false;
  const onServer = reached(
    [rootEntry, ...entries.filter((id) => !belowRoot.has(id))],
    (id) => !isClient(id) && !(hasClientRoot && id !== rootEntry && isGenerated(id)),
  );
  return new Set(
    [...references]
      .filter(([id]) => onServer.has(id) || isGenerated(id))
      .flatMap(([, used]) => used)
      .filter((id) => !onServer.has(id) && !isClient(id) && !isGenerated(id)),
  );
}

export function withDirective(code: string): string {
  return DIRECTIVE + code;
}
