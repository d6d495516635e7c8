import { type ESTree, parseSync } from 'rolldown/utils';
import { isSheet } from '../../style/sheets.ts';
import { dottedName, type Node, walk } from '../../syntax.ts';

export interface Parts {
  /** The module without what demos do not need. Its lines stay where they were. */
  code: string;
  /** The specifiers of the sheets that it imports. Each is compiled apart, so that it loads whatever else fails. */
  sheets: string[];
  /** The specifiers that `code` still imports. */
  imports: string[];
}

type Range = [start: number, end: number, replacement?: string];

/** Takes a set-up module's sheets out. Of a VitePress theme, also all that its `enhanceApp` does not need. */
export function partsOf(file: string, text: string, isTheme: boolean): Parts {
  const { program, errors } = parseSync(file, text, { sourceType: 'module', preserveParens: false });
  // The bundler reports where.
  if (errors.length > 0) return { code: text, sheets: [], imports: [] };
  const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
  const sheets = imports.filter(({ source, specifiers }) => specifiers.length === 0 && isSheet(source.value));
  const cuts: Range[] = [...sheets.map(rangeOf), ...(isTheme ? layoutOf(program) : [])];
  if (isTheme) cuts.push(...unusedBesides(program, cuts));
  return {
    code: without(text, cuts),
    sheets: sheets.map(({ source }) => source.value),
    imports: imports
      .filter((node) => node.importKind !== 'type' && !isCut(node, cuts))
      .map(({ source }) => source.value),
  };
}

/** The theme's `Layout` and the like, and the statements that register its own components, which each demo does itself. */
function layoutOf(program: ESTree.Program): Range[] {
  const ownComponents = new Set<string>();
  for (const statement of program.body) {
    const isOwn =
      statement.type === 'ImportDeclaration'
        ? /^\..*\.vue$/.test(statement.source.value)
        : statement.type === 'VariableDeclaration' && namesIn(statement).has('import.meta.glob');
    if (isOwn) declaredBy(statement).forEach((name) => ownComponents.add(name));
  }
  const cuts: Range[] = [];
  const registersOwn = (node: Node): boolean => {
    const names = [...namesIn(node)];
    return (
      names.some((name) => name.endsWith('.component')) &&
      names.some((name) => ownComponents.has(name) || name === 'import.meta.glob')
    );
  };
  const theme = defaultObject(program);
  for (const field of theme?.properties ?? []) {
    if (field.type !== 'Property') continue;
    const name = dottedName(field.key) ?? '';
    const body = 'body' in field.value ? field.value.body : undefined;
    if (name !== 'enhanceApp' && name !== 'extends') cuts.push([field.start, field.end, '...{}']);
    else if (body && 'type' in body && body.type === 'BlockStatement') {
      for (const statement of body.body) cuts.push(...registrations(statement, registersOwn));
    }
  }
  return cuts;
}

/** In a chain such as `app.use(a).component('B', B)`, only that call is taken out. */
function registrations(statement: Node, registersOwn: (node: Node) => boolean): Range[] {
  const calls: Range[] = [];
  let link = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  while (link?.type === 'CallExpression' && link.callee.type === 'MemberExpression') {
    const { object, property } = link.callee;
    const [, value] = link.arguments;
    if (dottedName(property) === 'component' && value?.type === 'Identifier') {
      if (registersOwn({ ...link, callee: { ...link.callee, object: value } })) calls.push([object.end, link.end]);
    }
    link = object;
  }
  return calls.length > 0 ? calls : registersOwn(statement) ? [[statement.start, statement.end, ';']] : [];
}

function defaultObject(program: ESTree.Program): ESTree.ObjectExpression | undefined {
  let node: Node | null | undefined = program.body.find((one) => one.type === 'ExportDefaultDeclaration')?.declaration;
  for (let step = 0; node && node.type !== 'ObjectExpression' && step < 5; step++) {
    const name: string | undefined = node.type === 'Identifier' ? node.name : undefined;
    const variables = program.body.flatMap((one) => (one.type === 'VariableDeclaration' ? one.declarations : []));
    if (name !== undefined) node = variables.find(({ id }) => dottedName(id) === name)?.init;
    else if (node.type === 'CallExpression') [node] = node.arguments;
    else node = node.type === 'TSSatisfiesExpression' || node.type === 'TSAsExpression' ? node.expression : undefined;
  }
  return node?.type === 'ObjectExpression' ? node : undefined;
}

/** The imports and declarations that nothing uses once the cuts are made. */
function unusedBesides(program: ESTree.Program, cuts: Range[]): Range[] {
  const kept = new Set<Node>(program.body.filter((statement) => declaredBy(statement).length === 0));
  for (const statement of kept) {
    const names = namesIn(statement, cuts);
    program.body.filter((other) => declaredBy(other).some((name) => names.has(name))).forEach((one) => kept.add(one));
  }
  return program.body.filter((statement) => !kept.has(statement)).map(rangeOf);
}

function declaredBy(statement: Node): string[] {
  if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local.name);
  if (statement.type === 'VariableDeclaration') return statement.declarations.flatMap(({ id }) => [...namesIn(id)]);
  return statement.type === 'FunctionDeclaration' && statement.id ? [statement.id.name] : [];
}

function namesIn(root: Node, cuts: Range[] = []): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    const name = node.type === 'JSXIdentifier' ? node.name : dottedName(node);
    if (name !== undefined && !isCut(node, cuts)) names.add(name);
  });
  return names;
}

function rangeOf({ start, end }: Node): Range {
  return [start, end];
}

function isCut(node: Node, cuts: Range[]): boolean {
  return cuts.some(([start, end]) => start <= node.start && node.end <= end);
}

function without(text: string, cuts: Range[]): string {
  let result = '';
  let copied = 0;
  for (const [start, end, replacement = ''] of cuts.toSorted((a, b) => a[0] - b[0])) {
    if (start < copied) continue;
    result += text.slice(copied, start) + replacement + text.slice(start, end).replace(/[^\n]/g, '');
    copied = end;
  }
  return result + text.slice(copied);
}
