import { parseScript } from '../syntax.ts';

/**
 * Has an ES module's default imports of other packages follow `__esModule`, as they did in the library's source. In a
 * `.mjs` file, Node, webpack and esbuild give all of `module.exports` instead, so a component that was compiled to
 * CommonJS would arrive as `{ default }`.
 */
export function withDefaultInterop(code: string, isPackage: (specifier: string) => boolean): string {
  if (!/^import (?!\{|\* |").* from "[^.]/m.test(code)) return code;
  const imports = parseScript(code, 'js')?.body.filter((node) => node.type === 'ImportDeclaration') ?? [];
  const locals = imports
    .filter(({ source }) => isPackage(source.value))
    .flatMap(({ specifiers }) => specifiers.filter(({ type }) => type === 'ImportDefaultSpecifier'))
    .map(({ local }) => local);
  const end = imports.at(-1)?.end ?? 0;
  const unwrapped = locals.map(
    ({ name }) => `\nvar ${name} = ${name}$module?.__esModule ? ${name}$module.default : ${name}$module;`,
  );
  const head = locals.reduceRight(
    (text, local) => `${text.slice(0, local.end)}$module${text.slice(local.end)}`,
    code.slice(0, end),
  );
  return head + unwrapped.join('') + code.slice(end);
}
