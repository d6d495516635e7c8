import type * as t from '@babel/types';
import { traverseFast } from '@babel/types';
import type { Evaluator } from '../scripts/evaluator.ts';
import type { Scope } from '../scripts/modules.ts';
import { type Lazy, lazy, type Located, merged, nameOf, textOf, UNKNOWN, type Value } from '../scripts/value.ts';
import { boundNames, calleeName } from './trace.ts';

/** Functions that merge objects, the later winning: by their names, as compilers name them, and minified. */
const MERGES = /merge|assign|extends?|spread|props|^.{1,2}$/i;
/** Functions that fill their first argument from the others, as lodash's `defaults` does. */
const FILLS = /default/i;
/** The helpers into which compilers turn `...rest`. */
const OMITS = /^_*(rest|objRest|object_?without_?properties\w*|omit)(\$\d+)?$/i;

/** Finds the defaults that a component gives its props. Where a prop gets several, the first that applies stands. */
export class Defaults {
  readonly values = new Map<string, Value>();
  /** The props that it reads by name. Any other may be passed on to something that has a default for it. */
  readonly used = new Set<string>();
  /** Whether some object of defaults could not all be read. */
  open = false;
  private readonly evaluator: Evaluator;
  /** The variables that hold the props, or the rest of them. */
  private readonly holders = new Set<string>();
  /** The props that were taken out before a `...rest`. What is merged into that rest is not their default. */
  private readonly taken = new Set<string>();
  /** The variables that hold one prop, as compilers write destructuring. */
  private readonly singles = new Map<string, string>();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  addAll(object: Value): void {
    this.open ||= object.kind !== 'object' || object.open;
    if (object.kind === 'object') object.fields.forEach((field, name) => this.add(name, field.value()));
  }

  /** Reads a function component, or the `render` of a class. */
  read({ node, scope: parent }: Located<t.Function | t.Class>): void {
    const render =
      'params' in node
        ? node
        : node.body.body.find(
            (one): one is t.ClassMethod => one.type === 'ClassMethod' && nameOf(one.key) === 'render',
          );
    if (!render) return;
    const declarations = (render.body.type === 'BlockStatement' ? render.body.body : []).flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    );
    const scope = this.scopeOf(render.params, declarations, parent);
    if (render === node && render.params[0]) this.bind(render.params[0], scope);
    for (const { id, init } of declarations) {
      if (init && this.isProps(init, scope)) this.bind(id, scope);
      else if (init && id.type === 'Identifier') this.readSingle(id.name, init, scope);
    }
    traverseFast(render.body, (inner) => {
      const name = this.propAt(inner);
      if (name !== undefined) this.used.add(name);
    });
  }

  /** A local constant that is written out is followed. Any other local is known only when the component renders. */
  private scopeOf(params: t.Node[], declarations: t.VariableDeclarator[], parent: Scope): Scope {
    const names = [...params, ...declarations.map(({ id }) => id)].flatMap(boundNames);
    const values = new Map<string, Lazy>(names.map((name) => [name, () => UNKNOWN]));
    const scope: Scope = { module: parent.module, parent, values };
    for (const { id, init } of declarations) {
      if (id.type === 'Identifier' && init && /Literal$|^ObjectExpression$/.test(init.type))
        values.set(
          id.name,
          lazy(() => this.evaluator.evaluate(init, scope)),
        );
    }
    return scope;
  }

  private add(name: string, value: Value): void {
    this.used.add(name);
    if (!this.values.has(name) && !(value.kind === 'literal' && value.value === undefined))
      this.values.set(name, value);
  }

  private bind(pattern: t.Node, scope: Scope): void {
    if (pattern.type === 'Identifier') this.holders.add(pattern.name);
    if (pattern.type === 'AssignmentPattern') this.bind(pattern.left, scope);
    for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
      if (property.type === 'RestElement') this.bindRest(property.argument, scope);
      const name = property.type === 'ObjectProperty' && !property.computed ? nameOf(property.key) : undefined;
      if (property.type === 'RestElement' || name === undefined) continue;
      this.used.add(name);
      if (property.value.type === 'AssignmentPattern')
        this.add(name, this.evaluator.evaluate(property.value.right, scope));
    }
  }

  private bindRest(rest: t.Node, scope: Scope): void {
    this.used.forEach((name) => this.taken.add(name));
    this.bind(rest, scope);
  }

  /** Whether an expression gives the props. The defaults that it merges into them are added. */
  private isProps(node: t.Node, scope: Scope): boolean {
    if (this.isHolder(node)) return true;
    if (node.type === 'AssignmentExpression') return this.isProps(node.right, scope);
    if (node.type === 'LogicalExpression') return node.operator !== '&&' && this.isProps(node.left, scope);
    if (node.type === 'ObjectExpression') {
      const layers = node.properties.map((one) =>
        one.type === 'SpreadElement' ? one.argument : { ...node, properties: [one] },
      );
      return node.properties.some(({ type }) => type === 'SpreadElement') && this.merges(layers, false, scope);
    }
    if (node.type !== 'CallExpression') return false;
    const name = calleeName(node.callee);
    if (OMITS.test(name)) {
      const [whole, list] = node.arguments;
      if (!whole || !list || !this.isProps(whole, scope)) return false;
      const names = this.evaluator.evaluate(list, scope);
      if (names.kind === 'array') names.items.forEach((item) => this.taken.add(textOf(item) ?? ''));
      return true;
    }
    return (FILLS.test(name) || MERGES.test(name)) && this.merges(node.arguments, FILLS.test(name), scope);
  }

  private merges(layers: t.Node[], fills: boolean, scope: Scope): boolean {
    const at = layers.findIndex((layer) => this.isProps(layer, scope));
    if (at < 0) return false;
    const others = fills && at === 0 ? layers.slice(1).reverse() : layers.slice(0, at);
    // A layer that is not known here is usually the app's own settings, from a context.
    const objects = others.map((layer) => this.evaluator.evaluate(layer, scope));
    const defaults = merged(objects);
    this.taken.forEach((name) => defaults.fields.delete(name));
    this.addAll(defaults);
    return true;
  }

  /** `_size = props.size`, then `size = _size === void 0 ? 'm' : _size`. Also `size = props.size ?? 'm'`. */
  private readSingle(variable: string, init: t.Node, scope: Scope): void {
    const plain = this.propAt(init);
    if (plain !== undefined) this.singles.set(variable, plain);
    if (init.type === 'LogicalExpression' && init.operator === '??' && this.propAt(init.left) === variable)
      this.add(variable, this.evaluator.evaluate(init.right, scope));
    if (init.type !== 'ConditionalExpression' || init.test.type !== 'BinaryExpression') return;
    const { left, right, operator } = init.test;
    const tested = isUndefined(right) ? left : isUndefined(left) ? right : undefined;
    const [initial, given] = operator === '===' ? [init.consequent, init.alternate] : [init.alternate, init.consequent];
    const name = tested?.type === 'Identifier' ? this.singles.get(tested.name) : undefined;
    if (name !== undefined && /^[=!]==$/.test(operator) && tested && nameOf(given) === nameOf(tested))
      this.add(name, this.evaluator.evaluate(initial, scope));
  }

  private propAt(node: t.Node): string | undefined {
    const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
    return isMember && !node.computed && this.isHolder(node.object) ? nameOf(node.property) : undefined;
  }

  private isHolder(node: t.Node): boolean {
    if (node.type === 'Identifier') return this.holders.has(node.name);
    return (
      node.type === 'MemberExpression' && node.object.type === 'ThisExpression' && nameOf(node.property) === 'props'
    );
  }
}

function isUndefined(node: t.Node): boolean {
  return node.type === 'UnaryExpression'
    ? node.operator === 'void'
    : node.type === 'Identifier' && node.name === 'undefined';
}
