import { traverseFast } from '@babel/types';
import { babelParse, type CompilerError, parse, type SFCDescriptor } from '@vue/compiler-sfc';

const MOST_END_TAGS = 5;

type TemplateNodes = NonNullable<NonNullable<SFCDescriptor['template']>['ast']>['children'];

/** Mends the slips of code that was written only to be read, and says which. Lines stay where they are. */
export function mended(source: string, tell: (slip: string) => void): string {
  const closed = withEndTags(source, MOST_END_TAGS, tell);
  const { script, scriptSetup } = parse(closed).descriptor;
  const block = scriptSetup ?? script;
  if (!block) return closed;
  const { start, end } = block.loc;
  const tidy = closed.slice(0, start.offset) + withoutLeftovers(block.content, tell) + closed.slice(end.offset);
  if (block.lang || parsed(block.content, []) || !parsed(block.content, ['typescript'])) return tidy;
  tell('its script is TypeScript and lacks lang="ts"');
  return tidy.replace(/<script\b/g, '$& lang="ts"');
}

/** Closes elements where a browser would: at the end of the element around them. */
function withEndTags(source: string, most: number, tell: (slip: string) => void): string {
  const { descriptor, errors } = parse(source);
  const open = errors.find((error) => error.message.includes('missing end tag')) as CompilerError | undefined;
  if (!open?.loc || most === 0) return source;
  const start = open.loc.start.offset;
  const tag = /^<([\w-]+)/.exec(source.slice(start))?.[1];
  const elements = (nodes: TemplateNodes): TemplateNodes =>
    nodes.flatMap((node) => ('tag' in node ? [node, ...elements(node.children)] : []));
  const element = elements(descriptor.template?.ast?.children ?? []).find(({ loc }) => loc.start.offset === start);
  const end = element ? source.indexOf('</', element.loc.end.offset - 1) : source.length;
  tell(`<${tag}> is never closed`);
  return withEndTags(`${source.slice(0, end)}</${tag}>${source.slice(end)}`, most - 1, tell);
}

/** Drops a name that is returned, as in `return { gone }`, and that the script has nowhere else. */
function withoutLeftovers(script: string, tell: (slip: string) => void): string {
  const uses = new Map<string, Set<unknown>>();
  const returned: { name: string; end: number }[] = [];
  traverseFast(parsed(script, ['typescript']), (node) => {
    if (node.type === 'Identifier') uses.set(node.name, (uses.get(node.name) ?? new Set()).add(node.start));
    if (node.type !== 'ReturnStatement' || node.argument?.type !== 'ObjectExpression') return;
    for (const property of node.argument.properties) {
      if (property.type === 'ObjectProperty' && property.shorthand && property.key.type === 'Identifier') {
        returned.push({ name: property.key.name, end: property.end ?? 0 });
      }
    }
  });
  const leftovers = returned.filter(
    ({ name }) => uses.get(name)?.size === 1 && !(name in globalThis) && !/^(window|document|location)$/.test(name),
  );
  leftovers.forEach(({ name }) => tell(`it returns ${name}, which it never defines`));
  return leftovers
    .sort((a, b) => b.end - a.end)
    .reduce((text, { end }) => `${text.slice(0, end)}: undefined${text.slice(end)}`, script);
}

function parsed(script: string, plugins: 'typescript'[]): ReturnType<typeof babelParse> | undefined {
  try {
    return babelParse(script, { sourceType: 'module', plugins });
  } catch {
    return undefined;
  }
}
