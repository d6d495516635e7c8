// The site's editor uses this too, so it imports nothing.

const DEFAULT_EXPORT = /\bexport\s+default\b|\bas\s+default\b|\bexport\s*\{\s*default\b|\bmodule\.exports\b/;

/**
 * A code block as a module whose default export is the demo. With no such export, it may end in bare JSX, which starts
 * on the first line that begins with `<`. The components in that JSX which the code above it does not name are the
 * library's. Lines stay where they are.
 */
export function asJsxModule(source: string, libraryName: string): string {
  const start = DEFAULT_EXPORT.test(source) ? -1 : source.search(/^<[A-Za-z>]/m);
  if (start < 0) return source;
  const [script, markup] = [source.slice(0, start), source.slice(start).replace(/;?\s*$/, '')];
  const named = new Set(script.match(/[\w$]+/g));
  const tags = new Set([...markup.matchAll(/(?<![\w$])<([A-Z][\w$]*)/g)].map(([, name = '']) => name));
  const missing = [...tags].filter((name) => !named.has(name));
  const from = (name: string): string => JSON.stringify(name === 'React' ? 'react' : libraryName);
  const imports = missing.map((name) => `import ${name === 'React' ? name : `{ ${name} }`} from ${from(name)};`);
  return `${script};${imports.join('')}export default () => <>${markup}\n</>;\n`;
}
