import { type ESTree, parseSync } from 'rolldown/utils';

export type Node = ESTree.Node;

/** Undefined if the code does not parse; the bundler then reports where. */
export function parseScript(code: string, lang: 'js' | 'ts' | 'dts'): ESTree.Program | undefined {
  const { program } = parseSync(`code.${lang}`, code, { lang, sourceType: 'unambiguous', preserveParens: false });
  return program.body.length > 0 ? program : undefined;
}

/** Calls `each` with the children of a node, and the field that holds each. */
export function forEachChild(node: Node, each: (child: Node, field: string) => void): void {
  for (const field in node) {
    const value: unknown = node[field as keyof Node];
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) each(item, field);
    } else if (isNode(value)) {
      each(value, field);
    }
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function walk(node: Node, visit: (node: Node, parent: Node | undefined) => void, parent?: Node): void {
  visit(node, parent);
  forEachChild(node, (child) => walk(child, visit, node));
}

/** A name or a chain of names, such as `import.meta.glob`. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const object = dottedName(node.object);
  return object && `${object}.${node.property.name}`;
}

/** The fixed pieces of a string, a template or a sum of strings. Something computed stands between each two. */
export function textPieces(node: Node): string[] {
  if (node.type === 'Literal' && typeof node.value === 'string') return [node.value];
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '');
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return ['', ''];
  const [left, [first, ...rest]] = [textPieces(node.left), textPieces(node.right)];
  return [...left.slice(0, -1), `${left.at(-1)}${first}`, ...rest];
}

/** The value of a literal, or of arrays and objects of literals. Undefined if any part is computed. */
export function plainValue(node: Node | null | undefined): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? textPieces(node)[0] : undefined;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return plainValue(node.expression);
    case 'ArrayExpression': {
      const items = node.elements.map(plainValue);
      return items.includes(undefined) ? undefined : items;
    }
    case 'ObjectExpression': {
      const fields = node.properties.map((field) =>
        field.type === 'Property' && !field.computed
          ? [dottedName(field.key) ?? plainValue(field.key), plainValue(field.value)]
          : [],
      );
      return fields.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(fields);
    }
    default:
      return undefined;
  }
}
