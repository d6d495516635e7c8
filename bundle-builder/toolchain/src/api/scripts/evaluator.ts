import type * as t from '@babel/types';
import { fallback, knownCall, stringMethod } from './builtins.ts';
import type { Origin, Scope, SourceModule } from './modules.ts';
import { binary, CONSTANTS, joined, unary } from './operators.ts';
import { fieldOf, type Lazy, lazy, literal, merged, nameOf, textOf, UNKNOWN, type Value } from './value.ts';

const DEEPEST_CALL = 24;
/** A function that calls itself twice would otherwise take 2²⁴ steps. */
const MOST_CALLS = 1_000_000;

/**
 * Works out the values of expressions from their syntax: literals, objects, spreads, imports, and calls of the
 * package's own simple helpers. Nothing of the package runs, and whatever is not understood is unknown.
 */
export class Evaluator {
  private readonly declared = new Set<SourceModule>();
  private depth = 0;
  private calls = 0;

  valueAt(origin: Origin | undefined): Value {
    if (!origin) return UNKNOWN;
    if ('foreign' in origin) return { kind: 'foreign', name: origin.foreign };
    const { module, local } = origin;
    if (local === '*') return { kind: 'foreign', name: '*', at: { node: module.program, scope: module.scope } };
    if (!this.declared.has(module)) {
      this.declared.add(module);
      module.program.body.forEach((statement) => this.hoist(statement, module.scope));
      module.program.body.forEach((statement) => this.amend(statement, module.scope));
    }
    const value = module.scope.values.get(local)?.();
    if (value?.kind === 'object' && module.isComponentFile && module.isDefault(local))
      return { ...value, sfc: value.sfc ?? module };
    return value ?? foreign(local);
  }

  evaluate(node: t.Node, scope: Scope): Value {
    const value = this.compute(node, scope);
    return value.at ? value : { ...value, at: { node, scope } };
  }

  private compute(node: t.Node, scope: Scope): Value {
    const of = (inner: t.Node): Value => this.evaluate(inner, scope);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return literal(node.value);
      case 'NullLiteral':
        return literal(null);
      case 'RegExpLiteral':
        return literal(new RegExp(node.pattern, node.flags));
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap((quasi, i) => [literal(quasi.value.cooked), ...node.expressions.slice(i, i + 1).map(of)]),
        );
      case 'BinaryExpression':
        return binary(node.operator, of(node.left), of(node.right));
      case 'UnaryExpression':
        return unary(node.operator, of(node.argument));
      case 'AssignmentExpression':
        return this.assign(node, scope);
      case 'SequenceExpression':
        return node.expressions.map(of).at(-1) ?? UNKNOWN;
      case 'Identifier':
        return this.lookUp(node.name, scope);
      case 'ArrayExpression':
        return this.array(node.elements, scope);
      case 'ObjectExpression':
        return merged(node.properties.map((property) => this.property(property, scope)));
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ObjectMethod':
        return { kind: 'function', code: { node, scope } };
      case 'MemberExpression':
        return this.member(of(node.object), this.key(node.property, node.computed, scope));
      case 'CallExpression':
        return this.callExpression(node, scope);
      default:
        return UNKNOWN;
    }
  }

  private lookUp(name: string, scope: Scope): Value {
    if (!scope.parent) return this.valueAt(scope.module.origin(name));
    return scope.values.get(name)?.() ?? this.lookUp(name, scope.parent);
  }

  private key(node: t.Node, computed: boolean, scope: Scope): string | undefined {
    if (!computed) return nameOf(node);
    const value = this.evaluate(node, scope);
    return value.kind === 'literal' ? String(value.value) : undefined;
  }

  private array(elements: (t.Node | null)[], scope: Scope): Extract<Value, { kind: 'array' }> {
    const parts = elements.map((element): Value => {
      if (element?.type === 'SpreadElement') return this.evaluate(element.argument, scope);
      return { kind: 'array', items: [element ? this.evaluate(element, scope) : UNKNOWN], open: false };
    });
    const items = parts.flatMap((part) => (part.kind === 'array' ? part.items : []));
    return { kind: 'array', items, open: parts.some((part) => part.kind !== 'array' || part.open) };
  }

  private property(property: t.ObjectExpression['properties'][number], scope: Scope): Value {
    if (property.type === 'SpreadElement') return this.evaluate(property.argument, scope);
    const name = this.key(property.key, property.computed, scope);
    if (name === undefined) return UNKNOWN;
    const value = lazy(() => this.evaluate(property.type === 'ObjectMethod' ? property : property.value, scope));
    return { kind: 'object', fields: new Map([[name, { value, at: { node: property, scope } }]]), open: false };
  }

  private member(target: Value, key: string | undefined): Value {
    if (key === undefined) return UNKNOWN;
    if (target.kind === 'array') return target.items[Number(key)] ?? UNKNOWN;
    if (target.kind === 'object') return fieldOf(target, key) ?? (target.open ? UNKNOWN : literal(undefined));
    if (target.kind === 'foreign') {
      const namespace = target.at?.node.type === 'Program' ? target.at.scope.module : undefined;
      if (namespace) return this.valueAt(namespace.exported(key));
      return foreign(target.name === '*' ? key : `${target.name}.${key}`);
    }
    const character = textOf(target)?.[Number(key)];
    return character === undefined ? UNKNOWN : literal(character);
  }

  private callExpression(node: t.CallExpression, scope: Scope): Value {
    const { items: args, open } = this.array(node.arguments, scope);
    if (open) return UNKNOWN;
    if (node.callee.type === 'MemberExpression') {
      const text = textOf(this.evaluate(node.callee.object, scope));
      const method = nameOf(node.callee.property) ?? '';
      if (text !== undefined) return stringMethod(text, method, args, (callee, values) => this.call(callee, values));
    }
    const callee = this.evaluate(node.callee, scope);
    const written = nameOf(node.callee) ?? '';
    const name = callee.kind === 'foreign' && callee.name !== 'default' ? callee.name : written;
    const result = knownCall(name, args) ?? this.call(callee, args);
    return result.kind === 'unknown' ? fallback(name, args) : result;
  }

  call(callee: Value, args: Value[]): Value {
    if (callee.kind !== 'function' || this.depth >= DEEPEST_CALL || this.calls++ > MOST_CALLS) return UNKNOWN;
    const { node, scope: parent } = callee.code;
    const scope: Scope = { module: parent.module, parent, values: new Map() };
    node.params.forEach((parameter, i) => {
      const rest: Value = { kind: 'array', items: args.slice(i), open: false };
      if (parameter.type === 'RestElement') this.bind(parameter.argument, () => rest, scope);
      else this.bind(parameter, () => args[i] ?? literal(undefined), scope);
    });
    this.depth++;
    try {
      return node.body.type === 'BlockStatement' ? this.run(node.body.body, scope) : this.evaluate(node.body, scope);
    } finally {
      this.depth--;
    }
  }

  /** Follows declarations, assignments to fields and a return. A loop or an early return hides the result. */
  private run(statements: t.Statement[], scope: Scope): Value {
    if (statements.length === 0) return literal(undefined);
    statements.forEach((statement) => this.hoist(statement, scope));
    for (const statement of statements) {
      if (statement.type === 'ReturnStatement')
        return statement.argument ? this.evaluate(statement.argument, scope) : UNKNOWN;
      if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
        const value = this.assign(statement.expression, scope);
        const variable = statement.expression.left;
        if (variable.type === 'Identifier' && scope.values.has(variable.name)) {
          // Variables are worked out when they are needed, and those declared so far must see the old value.
          statements.slice(0, statements.indexOf(statement)).forEach((earlier) => settle(earlier, scope));
          scope.values.set(variable.name, () => value);
        }
      } else if (!statement.type.endsWith('Declaration')) {
        const text = scope.module.script.slice(statement.start ?? 0, statement.end ?? 0);
        if (/\breturn\b|\]\s*=[^=]|\bdelete\b|\.push\(|\.assign\(/.test(text)) return UNKNOWN;
      }
    }
    return UNKNOWN;
  }

  private assign({ left, right, operator }: t.AssignmentExpression, scope: Scope): Value {
    const value = this.evaluate(right, scope);
    if (left.type !== 'MemberExpression' || operator !== '=') return operator === '=' ? value : UNKNOWN;
    const target = this.evaluate(left.object, scope);
    const name = this.key(left.property, left.computed, scope);
    if (target.kind === 'object' && name !== undefined)
      target.fields.set(name, { value: () => value, at: { node: left, scope } });
    return value;
  }

  /** Applies the statements that add to a value at the top of a module: `Tag.render = render`, and an enum's function. */
  private amend(statement: t.Node, scope: Scope): void {
    const step = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    const [argument] = step?.type === 'CallExpression' ? step.arguments : [];
    const isEnum = argument?.type === 'LogicalExpression' && argument.right.type === 'AssignmentExpression';
    const field =
      step?.type === 'AssignmentExpression' && step.left.type === 'MemberExpression' ? step.left : undefined;
    const name = isEnum ? nameOf(argument.left) : field && nameOf(field.object);
    const before = scope.values.get(name ?? '');
    if (name === undefined || !before || !step) return;
    const amended = (): Value => {
      const value = isEnum ? merged([]) : before();
      if (step.type === 'CallExpression') this.call(this.evaluate(step.callee, scope), [value]);
      const key = field && this.key(field.property, field.computed, scope);
      if (step.type === 'AssignmentExpression' && value.kind === 'object' && key !== undefined)
        value.fields.set(key, { value: lazy(() => this.evaluate(step.right, scope)), at: { node: step, scope } });
      return value;
    };
    scope.values.set(name, lazy(amended));
  }

  private hoist(statement: t.Node, scope: Scope): void {
    const later = (node: t.Node | null | undefined): Lazy => lazy(() => (node ? this.evaluate(node, scope) : UNKNOWN));
    if (statement.type === 'VariableDeclaration') {
      statement.declarations.forEach(({ id, init }) => this.bind(id, later(init), scope));
    } else if (statement.type === 'FunctionDeclaration' && statement.id) {
      scope.values.set(statement.id.name, later(statement));
    } else if (statement.type === 'ExportNamedDeclaration' && statement.declaration) {
      this.hoist(statement.declaration, scope);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      scope.values.set('default', later(statement.declaration));
    }
  }

  private bind(pattern: t.Node, value: Lazy, scope: Scope): void {
    if (pattern.type === 'Identifier') {
      scope.values.set(pattern.name, value);
    } else if (pattern.type === 'AssignmentPattern') {
      const orDefault = (given: Value): Value =>
        given.kind === 'literal' && given.value === undefined ? this.evaluate(pattern.right, scope) : given;
      this.bind(
        pattern.left,
        lazy(() => orDefault(value())),
        scope,
      );
    } else if (pattern.type === 'ArrayPattern') {
      pattern.elements.forEach(
        (element, i) => element && this.bind(element, () => this.member(value(), String(i)), scope),
      );
    } else if (pattern.type === 'ObjectPattern') {
      const taken = pattern.properties.map((property) => ('key' in property ? literal(nameOf(property.key)) : UNKNOWN));
      for (const property of pattern.properties) {
        if (property.type === 'ObjectProperty')
          this.bind(property.value, () => this.member(value(), nameOf(property.key)), scope);
        else
          this.bind(
            property.argument,
            () => fallback('omit', [value(), { kind: 'array', items: taken, open: false }]),
            scope,
          );
      }
    }
  }
}

function settle(statement: t.Statement, scope: Scope): void {
  if (statement.type !== 'VariableDeclaration') return;
  statement.declarations.forEach(({ id }) => scope.values.get(nameOf(id) ?? '')?.());
}

function foreign(name: string): Value {
  return CONSTANTS.has(name) ? literal(CONSTANTS.get(name)) : { kind: 'foreign', name };
}
