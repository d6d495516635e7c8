import { forEachChild, type Node } from '../syntax.ts';

const BINDING_FIELDS = new Set(['id', 'params', 'param', 'parameters', 'name']);
const LABEL_FIELDS = new Set(['label', 'imported', 'exported', 'qualifier', 'meta', 'parameterName']);
/** The field through which a pattern passes its role on to the names in it. */
const PATTERNS: Record<string, string> = {
  ObjectPattern: 'properties',
  Property: 'value',
  ArrayPattern: 'elements',
  RestElement: 'argument',
  AssignmentPattern: 'left',
  TSQualifiedName: 'left',
};

/** Whether the field holds a name that refers to nothing in scope, such as a property's. */
function isLabel(parent: Node, field: string): boolean {
  if (field === 'key' || field === 'property')
    return parent.type !== 'TSMappedType' && !('computed' in parent && parent.computed);
  if (field === 'right') return parent.type === 'TSQualifiedName';
  if (field === 'specifiers') return parent.type === 'ExportNamedDeclaration' && parent.source !== null;
  return LABEL_FIELDS.has(field);
}

function binds(parent: Node, field: string): boolean {
  if (field === 'local') return parent.type !== 'ExportSpecifier';
  return field === 'key' ? parent.type === 'TSMappedType' : BINDING_FIELDS.has(field);
}

/**
 * The names that a file uses and declares nowhere, each with the nodes that hold its uses. Scopes are not told apart:
 * that can hide an undeclared name, but never invents one.
 */
export function undeclaredNames(program: Node): Map<string, Node[]> {
  const declared = new Set<string>();
  const used = new Map<string, Node[]>();
  const visit = (node: Node, parent: Node, binding: boolean): void => {
    if (node.type === 'Identifier') {
      if (binding) declared.add(node.name);
      else if (!used.get(node.name)?.push(parent)) used.set(node.name, [parent]);
    }
    forEachChild(node, (child, field) => {
      if (!isLabel(node, field)) visit(child, node, binds(node, field) || (binding && PATTERNS[node.type] === field));
    });
  };
  visit(program, program, false);
  declared.forEach((name) => used.delete(name));
  return used;
}
