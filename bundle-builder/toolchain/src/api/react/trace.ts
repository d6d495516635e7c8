import type * as t from '@babel/types';
import type { Binding, Scope } from '../scripts/modules.ts';
import { type Located, nameOf } from '../scripts/value.ts';

const DEEPEST = 32;
/** A module whose names each refer to several others would otherwise take exponential time. */
const MOST_STEPS = 20_000;
/** The helpers into which compilers turn a static field of a class. */
const SETS_FIELD = /^_*(defineProperty|define_property|publicField)(\$?\d+)?$/;

/** An expression, with the bodies of the functions around it, innermost first. */
export interface Expression extends Located {
  blocks: t.Statement[][];
}

/** What an expression leads to, behind imports and wrappers such as `forwardRef` and `memo`. */
export interface Traced {
  code?: Located<t.Function | t.Class> | undefined;
  /** What is attached to it, such as `defaultProps` and `Item`. */
  statics: Map<string, Expression>;
  /** The module, if it is imported whole. */
  namespace?: Scope | undefined;
}

const nothing = (): Traced => ({ statics: new Map() });

/** The last name of a callee: `forwardRef` in `React.forwardRef`. */
export function calleeName(callee: t.Node): string {
  if (callee.type === 'SequenceExpression') return calleeName(callee.expressions.at(-1) ?? callee);
  return nameOf(callee.type === 'MemberExpression' ? callee.property : callee) ?? '';
}

/** Follows a React component from its export to the function or class that renders it. Nothing is run. */
export class Tracer {
  private depth = 0;
  private steps = 0;

  /** `path` has the names that follow the export's, as `Item` does in `Form.Item`. */
  export(binding: Binding | undefined, path: string[]): Traced {
    return path.reduce((owner, name) => this.member(owner, name), this.binding(binding));
  }

  private binding(binding: Binding | undefined): Traced {
    if (!binding) return nothing();
    const { scope } = binding.module;
    return binding.local === '*' ? { ...nothing(), namespace: scope } : this.named(binding.local, scope, []);
  }

  private member(owner: Traced, name: string): Traced {
    const attached = owner.statics.get(name);
    return attached ? this.trace(attached) : this.binding(owner.namespace?.module.binding(name));
  }

  private bounded(step: () => Traced): Traced {
    if (this.depth >= DEEPEST || this.steps++ > MOST_STEPS) return nothing();
    this.depth++;
    try {
      return step();
    } finally {
      this.depth--;
    }
  }

  private trace(at: Expression): Traced {
    const { node, scope, blocks } = at;
    const inner = (next: t.Node | undefined): Traced =>
      next ? this.bounded(() => this.trace({ ...at, node: next })) : nothing();
    switch (node.type) {
      case 'Identifier':
        return this.named(node.name, scope, blocks);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return { code: { node, scope }, statics: new Map() };
      case 'ClassDeclaration':
      case 'ClassExpression':
        return { code: { node, scope }, statics: new Map(staticFields(node, at)) };
      case 'ObjectExpression':
        return { statics: new Map(node.properties.flatMap((property) => fieldIn(property, at))) };
      case 'MemberExpression':
        return this.member(inner(node.object), nameOf(node.property) ?? '');
      case 'AssignmentExpression':
        return inner(node.right);
      case 'SequenceExpression':
        return inner(node.expressions.at(-1));
      case 'CallExpression':
        return this.call(node, at, node.arguments.map(inner), () => inner(node.callee));
      default:
        return nothing();
    }
  }

  /** A call wraps its first argument, and may attach the fields of the others. Or else it makes a component. */
  private call(node: t.CallExpression, at: Expression, [first, ...more]: Traced[], callee: () => Traced): Traced {
    const isRunAtOnce = /Function/.test(node.callee.type);
    if (!isRunAtOnce && (first?.code ?? calleeName(node.callee) === 'assign')) {
      const statics = [first, ...more].flatMap((one) => (one && (one === first || !one.code) ? [...one.statics] : []));
      return { code: first?.code, statics: new Map(statics) };
    }
    const maker = callee().code;
    if (!maker || !('params' in maker.node)) return nothing();
    const { body } = maker.node;
    const statements = body.type === 'BlockStatement' ? body.body : [];
    const result =
      body.type === 'BlockStatement' ? statements.find((one) => one.type === 'ReturnStatement')?.argument : body;
    // The maker's parameters hide names of the module, and their values are not followed.
    const values = new Map(
      maker.node.params.flatMap(boundNames).map((name) => [name, () => ({ kind: 'unknown' as const })]),
    );
    const scope: Scope = { module: maker.scope.module, parent: maker.scope, values };
    const blocks = [statements, ...(isRunAtOnce ? at.blocks : [])];
    return result ? this.bounded(() => this.trace({ node: result, scope, blocks })) : nothing();
  }

  /** A variable, with whatever the statements beside it attach to it. */
  private named(name: string, scope: Scope, [block, ...outer]: t.Statement[][]): Traced {
    const { module } = scope;
    const statements = block ?? module.program.body;
    const at = { scope: block ? scope : module.scope, blocks: block ? [block, ...outer] : [] };
    const node = statements.flatMap((statement) => declared(statement, name)).at(0);
    const found = this.bounded(() => {
      if (node) return this.trace({ ...at, node });
      return block ? this.named(name, scope, outer) : this.binding(module.importedAs(name));
    });
    const added = statements
      .flatMap((statement) => (statement.type === 'ExpressionStatement' ? [statement.expression] : []))
      .flatMap((step) => (step.type === 'SequenceExpression' ? step.expressions : [step]))
      .flatMap((step) => attachedBy({ ...at, node: step }, name));
    return { ...found, statics: new Map([...found.statics, ...added]) };
  }
}

/** The names that a parameter or the left side of a declaration binds. */
export function boundNames(pattern: t.Node): string[] {
  switch (pattern.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'ObjectProperty':
      return boundNames(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? boundNames(element) : []));
    default:
      return [];
  }
}

function declared(statement: t.Node, name: string): t.Node[] {
  if (statement.type === 'VariableDeclaration')
    return statement.declarations.flatMap(({ id, init }) => (init && nameOf(id) === name ? [init] : []));
  if (statement.type === 'ExportNamedDeclaration')
    return statement.declaration ? declared(statement.declaration, name) : [];
  if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement;
    if (name !== 'default') return declaration.type.endsWith('Declaration') ? declared(declaration, name) : [];
    // Statics are attached to `export default function Button` by its name.
    return [
      declaration.type.endsWith('Declaration') && 'id' in declaration ? (declaration.id ?? declaration) : declaration,
    ];
  }
  const isNamed = statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration';
  return isNamed && statement.id?.name === name ? [statement] : [];
}

function attachedBy(at: Expression, owner: string): [string, Expression][] {
  const { node } = at;
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
    const key = nameOf(node.left.object) === owner ? nameOf(node.left.property) : undefined;
    return key === undefined ? [] : [[key, { ...at, node: node.right }]];
  }
  const [target, second, value] = node.type === 'CallExpression' ? node.arguments : [];
  if (node.type !== 'CallExpression' || target?.type !== 'Identifier' || target.name !== owner) return [];
  if (second?.type === 'StringLiteral' && value && SETS_FIELD.test(calleeName(node.callee)))
    return [[second.value, { ...at, node: value }]];
  const isAssigned = second?.type === 'ObjectExpression' && /assign|attach/i.test(calleeName(node.callee));
  return isAssigned ? second.properties.flatMap((property) => fieldIn(property, at)) : [];
}

function staticFields(node: t.Class, at: Expression): [string, Expression][] {
  return node.body.body.flatMap((member): [string, Expression][] => {
    if (member.type === 'ClassProperty' && member.static) return fieldIn(member, at);
    // Some compilers write `static { this.defaultProps = … }`.
    return (member.type === 'StaticBlock' ? member.body : []).flatMap((statement): [string, Expression][] => {
      const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
      return step?.type === 'AssignmentExpression' && step.left.type === 'MemberExpression'
        ? [[nameOf(step.left.property) ?? '', { ...at, node: step.right }]]
        : [];
    });
  });
}

function fieldIn(property: t.Node, at: Expression): [string, Expression][] {
  if ((property.type !== 'ObjectProperty' && property.type !== 'ClassProperty') || property.computed) return [];
  const key = nameOf(property.key);
  return key === undefined || !property.value ? [] : [[key, { ...at, node: property.value }]];
}
