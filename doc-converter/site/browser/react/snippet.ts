// The JSX that a playground's state stands for. Every value in it is a literal, whatever a link has put there.
import { codeOf, literal } from '../playground/literal.ts';
import type { Playable, State } from '../playground/state.ts';
import type { ValueSource } from '../stage/messages.ts';

const LONGEST_LINE = 72;
/** JSX would read any other text as markup, decode it or trim it. */
const PLAIN = /^(?!\s)[^"&<>{}\\\n\r]*(?<!\s)$/;

/** `sources` has what the component's callbacks have shown so far of where they put a new value. */
export function reactSnippet(
  { element, importLine, props }: Playable,
  state: State,
  sources: Map<string, ValueSource>,
): string {
  const hooks: string[] = [];
  const attributes = props.flatMap(({ name, kind, type, event }) => {
    const value = state.props.get(name);
    if (value === undefined) return [];
    const code = codeOf(kind, value);
    if (event) {
      const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
      hooks.push(`  const [${name}, ${setter}] = useState(${code});\n`);
      const source = sources.get(name);
      const handler =
        source === 'target'
          ? `(event) => ${setter}(event.target.${name})`
          : source === 'second'
            ? `(_, next) => ${setter}(next)`
            : setter;
      return [`${name}={${name}}`, `${event}={${handler}}`];
    }
    if (value === true && type === 'boolean') return [name];
    return [
      typeof value === 'string' && kind !== 'date' && PLAIN.test(value) ? `${name}="${value}"` : `${name}={${code}}`,
    ];
  });
  const imports = [hooks.length > 0 ? "import { useState } from 'react';" : '', importLine].filter(Boolean);
  const body = `${hooks.join('')}  return ${markup(element, attributes, state.slots.get('children'))};`;
  return `${imports.join('\n')}\n\nexport default function Demo() {\n${body}\n}\n`.trimStart();
}

function markup(tag: string, attributes: string[], text: string | undefined): string {
  const children = text === undefined || PLAIN.test(text) ? text : `{${literal(text)}}`;
  const oneLine = `<${[tag, ...attributes].join(' ')}${children ? `>${children}</${tag}>` : ' />'}`;
  if (oneLine.length <= LONGEST_LINE) return oneLine;
  const lines = [`<${tag}`, ...attributes.map((attribute) => `  ${attribute}`)];
  lines.push(...(children ? ['>', `  ${children}`, `</${tag}>`] : ['/>']));
  return `(\n${lines.map((line) => `    ${line}\n`).join('')}  )`;
}
