import type * as t from '@babel/types';
import type { Scope } from './modules.ts';
import { type Located, nameOf, sourceOf } from './value.ts';

const DEEPEST = 12;

export interface TypeMember {
  name: string;
  optional: boolean;
  type: Located | undefined;
  at: Located;
}

export interface Members {
  members: TypeMember[];
  /** Whether part of the type could not be read. */
  open: boolean;
}

/** One alternative of a union. */
export interface Alternative {
  text: string;
  literal?: string;
}

function declarationOf(name: string, scope: Scope): Located | undefined {
  if (scope.parent) return scope.types.get(name) ?? declarationOf(name, scope.parent);
  const origin = scope.module.origin(name);
  return origin && 'module' in origin ? origin.module.scope.types.get(origin.local) : undefined;
}

/** The name and arguments of a reference such as `Partial<Props>`. */
export function referenceOf({ node, scope }: Located): { name: string; args: Located[] } | undefined {
  if (node.type !== 'TSTypeReference' && node.type !== 'TSExpressionWithTypeArguments') return undefined;
  const name = node.type === 'TSTypeReference' ? node.typeName : node.expression;
  const args = (node.typeParameters?.params ?? []).map((argument): Located => ({ node: argument, scope }));
  return { name: name.type === 'Identifier' ? name.name : name.right.name, args };
}

/** What a reference stands for, with its type arguments bound. */
function expand(type: Located): Located | undefined {
  const reference = referenceOf(type);
  const target = reference && declarationOf(reference.name, type.scope);
  if (target?.node.type !== 'TSTypeAliasDeclaration' && target?.node.type !== 'TSInterfaceDeclaration') return target;
  const scope: Scope = { module: target.scope.module, parent: target.scope, values: new Map(), types: new Map() };
  target.node.typeParameters?.params.forEach((parameter, i) => {
    const argument = reference?.args[i] ?? (parameter.default && { node: parameter.default, scope });
    if (argument) scope.types.set(parameter.name, argument);
  });
  return { node: target.node.type === 'TSTypeAliasDeclaration' ? target.node.typeAnnotation : target.node, scope };
}

/** The alternatives of a type, with aliases of literals and primitives written out. */
export function alternativesOf(type: Located, depth = 0): Alternative[] {
  const { node, scope } = type;
  const of = (inner: t.Node): Alternative[] => alternativesOf({ node: inner, scope }, depth + 1);
  if (node.type === 'TSUnionType') return node.types.flatMap(of);
  if (node.type === 'TSParenthesizedType' && node.typeAnnotation.type === 'TSUnionType') return of(node.typeAnnotation);
  if (node.type === 'TSUndefinedKeyword') return [];
  if (node.type === 'TSUnknownKeyword') return [{ text: 'unknown' }];
  if (node.type === 'TSLiteralType' && node.literal.type === 'StringLiteral') return [quoted(node.literal.value)];
  if (node.type === 'TSLiteralType' && /^-?\d/.test(sourceOf(type)))
    return [{ text: sourceOf(type), literal: sourceOf(type) }];
  const target = depth < DEEPEST ? expand(type) : undefined;
  const writtenOut = target && /Union|LiteralType|Keyword|TypeReference|Indexed|Parenthesized/.test(target.node.type);
  if (writtenOut) return alternativesOf(target, depth + 1);
  return listedConstants(type) ?? [{ text: sourceOf(type) }];
}

export function quoted(value: string): Alternative {
  return {
    text: `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`,
    literal: value,
  };
}

/** The idiom `(typeof sizes)[number]`, where `sizes` is an array of strings. */
function listedConstants(type: Located): Alternative[] | undefined {
  const name = /^\(?typeof (\w+)\)?\[number\]$/.exec(sourceOf(type))?.[1];
  const origin = name === undefined ? undefined : type.scope.module.origin(name);
  if (!origin || !('module' in origin)) return undefined;
  const declarators = origin.module.program.body
    .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
    .flatMap((statement) => (statement?.type === 'VariableDeclaration' ? statement.declarations : []));
  const value = declarators.find(({ id }) => nameOf(id) === origin.local)?.init;
  const items =
    value?.type === 'TSAsExpression' && value.expression.type === 'ArrayExpression'
      ? value.expression.elements
      : undefined;
  return items?.every((item) => item?.type === 'StringLiteral') ? items.map((item) => quoted(item.value)) : undefined;
}

/** The members of an object type. A call signature counts under each literal of its first parameter, as in `defineEmits`. */
export function membersOf(type: Located, depth = 0): Members {
  const { node, scope } = type;
  const of = (inner: t.Node): Members => membersOf({ node: inner, scope }, depth + 1);
  if (depth > DEEPEST) return { members: [], open: true };
  switch (node.type) {
    case 'TSTypeLiteral':
      return together(node.members.map(of));
    case 'TSInterfaceDeclaration':
      return together([...(node.extends ?? []), ...node.body.body].map(of));
    case 'TSIntersectionType':
    case 'TSUnionType':
      return together(node.types.map(of));
    case 'TSParenthesizedType':
      return of(node.typeAnnotation);
    case 'TSPropertySignature':
    case 'TSMethodSignature': {
      const name = node.computed && node.key.type === 'Identifier' ? undefined : nameOf(node.key);
      const own =
        node.type === 'TSPropertySignature' && node.typeAnnotation
          ? { node: node.typeAnnotation.typeAnnotation, scope }
          : undefined;
      const members = name === undefined ? [] : [{ name, optional: node.optional ?? false, type: own, at: type }];
      return { members, open: name === undefined };
    }
    case 'TSCallSignatureDeclaration':
    case 'TSFunctionType': {
      const annotation = node.parameters[0]?.typeAnnotation;
      const names =
        annotation?.type === 'TSTypeAnnotation' ? literalsOf({ node: annotation.typeAnnotation, scope }) : [];
      return {
        members: names.map((name) => ({ name, optional: true, type: undefined, at: type })),
        open: names.length === 0,
      };
    }
    default: {
      const target = expand(type);
      return target ? membersOf(target, depth + 1) : utilityMembers(type, depth);
    }
  }
}

function literalsOf(type: Located): string[] {
  return alternativesOf(type).flatMap((alternative) => alternative.literal ?? []);
}

function utilityMembers(type: Located, depth: number): Members {
  const { name = '', args: [subject, keys] = [] } = referenceOf(type) ?? {};
  if (!subject || !/^(Partial|Required|Readonly|Pick|Omit|SlotsType)$/.test(name)) return { members: [], open: true };
  const { members, open } = membersOf(subject, depth + 1);
  const listed = keys ? literalsOf(keys) : [];
  return {
    members: members
      .filter((member) => !keys || listed.includes(member.name) === (name === 'Pick'))
      .map((member) => ({ ...member, optional: name === 'Partial' || (name !== 'Required' && member.optional) })),
    open,
  };
}

function together(parts: Members[]): Members {
  return { members: parts.flatMap((part) => part.members), open: parts.some((part) => part.open) };
}
