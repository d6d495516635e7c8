import type TypeScript from 'typescript';
import { hashOf } from '../../files.ts';
import type { Job } from '../../job.ts';
import { memoised } from '../../memo.ts';
import { ts } from '../../types/typescript.ts';
import type { Definition, ExportFacts, Traits } from '../protocol.ts';
import { MemberReader, type TypedComponent } from './members.ts';
import { PackageProgram } from './program.ts';
import { isPublic, Shapes } from './shapes.ts';
import { surfaceOf } from './surface.ts';
import { deprecationOf, traitsOf } from './traits.ts';
import { TypeText } from './type-text.ts';

const MOST_SHAPES = 300;
/** Of the dots in a name such as `Form.Item.Label`. */
const DEEPEST_PART = 2;
/** What React and the language put on a component. */
const NOT_ATTACHED =
  /^(defaultProps|displayName|propTypes|contextTypes?|childContextTypes|getDerivedState\w+|prototype|[$_].*)$/;

export interface TypedPackage {
  components: Record<string, TypedComponent>;
  /** The root's other exports. */
  exports: Record<string, ExportFacts>;
  traits: Record<string, Traits>;
  untypedImports: string[];
  /** Whether the declarations are written for React. */
  isReact: boolean;
}

export interface TypesRequest {
  folder: string;
  /** Where components are declared, if not as the root's export of their name. */
  definitions: Record<string, Definition>;
  /** The props that each component's script declares. */
  runtimeProps: Record<string, string[]>;
}

/**
 * Reads a package's declarations. Undefined if it has none, or if packages must be installed first.
 * `shape` differs when files come or go.
 */
export async function readTypes(request: TypesRequest, shape: string, job: Job): Promise<TypedPackage | undefined> {
  const installed = job.files.hash('node_modules/.package-lock.json');
  // Most pushes change no declaration, and then need no checker.
  const { typed, missing } = await memoised(
    job,
    ['typed package'],
    async (inputs) => ({
      typed: await check(request, installed, inputs, job),
      missing: [...job.resolver.missingPackages],
    }),
    hashOf(request, shape, installed),
  );
  missing.forEach((name) => job.resolver.missingPackages.add(name));
  return typed;
}

/** Each export is read again only if a declaration that it can reach has changed. */
async function check(
  request: TypesRequest,
  installed: string,
  inputs: Set<string>,
  job: Job,
): Promise<TypedPackage | undefined> {
  const { folder, definitions, runtimeProps } = request;
  const files = Object.values(definitions).map(({ module }) => `${folder}/${module}.d.mts`);
  const program = new PackageProgram(
    job,
    folder,
    files.filter((file) => job.files.exists(file)),
  );
  program.ownFiles().forEach(({ fileName }) => inputs.add(fileName));
  if (program.entry === undefined || job.resolver.missingPackages.size > 0) return undefined;

  const { checker, isReact } = program;
  const cached = <T>(key: unknown[], symbol: TypeScript.Symbol, read: () => T): Promise<T> =>
    memoised(job, key, read, program.stateOf(symbol) + installed);
  const component = (name: string, symbol: TypeScript.Symbol): Promise<TypedComponent | null> =>
    cached(['typed component', name, runtimeProps[name], isReact], symbol, () => {
      const surface = mayBeComponent(name, symbol) && surfaceOf(checker, checker.getTypeOfSymbol(symbol), isReact);
      return surface ? new MemberReader(program, surface).read(runtimeProps[name]) : null;
    });

  const result: TypedPackage = {
    components: {},
    exports: {},
    traits: {},
    untypedImports: [...program.untypedImports].sort(),
    isReact,
  };
  const root = program.exportsOf(program.entry);
  for (const [name, symbol] of root) {
    const typed = await component(name, symbol);
    if (typed) result.components[name] = typed;
    else result.exports[name] = await cached(['typed export', name], symbol, () => exportOf(program, symbol));
    result.traits[name] = {
      ...(await cached(['traits', name], symbol, () => traitsOf(program, symbol, typed !== null))),
      deprecation: deprecationOf(program, program.entry, name),
    };
    if (mayBeComponent(name, symbol) && (isReact || typed?.framework === 'react')) {
      const attached = await cached(['typed parts', name], symbol, () =>
        attachedTo(program, name, symbol, typed !== null),
      );
      Object.assign(result.components, attached.components);
      Object.assign(result.exports, attached.exports);
    }
  }
  for (const [name, { module, name: exported }] of Object.entries(definitions)) {
    const symbol = result.components[name] ? undefined : program.exportsOf(`${folder}/${module}.d.mts`).get(exported);
    const typed = symbol && (await component(name, symbol));
    if (typed) result.components[name] = typed;
  }
  return result;
}

function mayBeComponent(name: string, symbol: TypeScript.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Value) !== 0 && /^(\p{Lu}|default$)/u.test(name);
}

/**
 * The parts of a compound React component, such as `Form.Item`, and its functions, such as `Form.useForm`. An object
 * or a namespace may have parts too. Its functions are compared as members of that export.
 */
function attachedTo(
  program: PackageProgram,
  owner: string,
  symbol: TypeScript.Symbol,
  isComponent: boolean,
): Pick<TypedPackage, 'components' | 'exports'> {
  const { checker } = program;
  const found: Pick<TypedPackage, 'components' | 'exports'> = { components: {}, exports: {} };
  const visit = (path: string[], types: TypeScript.Type[], hasFunctions: boolean): void => {
    for (const member of types.at(-1)?.getProperties() ?? []) {
      if (NOT_ATTACHED.test(member.name) || !/^[\p{L}\p{N}_$]+$/u.test(member.name)) continue;
      if (!isPublic(member) || program.ownerOf(member) === 'platform') continue;
      const name = [...path, member.name].join('.');
      const type = checker.getTypeOfSymbol(member).getNonNullableType();
      const surface = /^\p{Lu}/u.test(member.name) ? surfaceOf(checker, type, true) : undefined;
      if (surface?.framework === 'react') {
        found.components[name] = new MemberReader(program, surface).read(undefined);
        if (path.length < DEEPEST_PART && !types.includes(type)) visit([...path, member.name], [...types, type], true);
      } else if (hasFunctions && type.getCallSignatures().length > 0) {
        found.exports[name] = exportOf(program, member);
      }
    }
  };
  visit([owner], [checker.getTypeOfSymbol(symbol)], isComponent);
  return found;
}

function exportOf(program: PackageProgram, symbol: TypeScript.Symbol): ExportFacts {
  const { checker } = program;
  const shapes = new Shapes(program, MOST_SHAPES);
  if (symbol.flags & ts.SymbolFlags.Value) {
    const type = checker.getTypeOfSymbol(symbol);
    const kind = type.getCallSignatures().length > 0 ? 'function' : 'value';
    return { kind, shape: shapes.addValue(type), shapes: shapes.result() };
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) return { kind: 'type', shape: 0, shapes: shapes.result() };
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const isShort = !(type.isUnion() ? type.types : [type]).some(({ flags }) => flags & ts.TypeFlags.StructuredType);
  const text = isShort ? new TypeText(program).union([type], symbol).type : undefined;
  return { kind: 'type', type: text, shape: shapes.add(type), shapes: shapes.result() };
}
