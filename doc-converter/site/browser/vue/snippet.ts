// The code that a playground's state stands for. Every value in it is a literal, whatever a link has put there.
import { codeOf } from '../playground/literal.ts';
import type { Playable, State } from '../playground/state.ts';
import { camel } from './names.ts';

const LONGEST_LINE = 72;
const RESERVED = /^(ref|default|class|in|new|for|case|switch|with|delete|static|public|package|import|export)$/;

/** `mainModel` is the prop that a plain `v-model` binds, or empty if there is none. */
export function vueSnippet(framework: string, component: Playable, state: State, mainModel: string): string {
  const isVue2 = framework === 'vue2';
  const variables: [name: string, value: string][] = [];
  const attributes = component.props.flatMap(({ name, kind, type, event }) => {
    const value = state.props.get(name);
    const isMain = name === mainModel;
    if (value === undefined && !isMain) return [];
    const code = codeOf(kind, value);
    if (isMain || event?.startsWith('update:')) {
      const variable = isMain ? 'model' : camel(name).replace(/\W/g, '_').replace(RESERVED, '$&Value');
      variables.push([variable, code]);
      return [`${isMain ? 'v-model' : isVue2 ? `:${name}.sync` : `v-model:${name}`}="${variable}"`];
    }
    if (value === true && type === 'boolean') return [name];
    return [
      typeof value === 'string' && kind !== 'date'
        ? `${name}="${inAttribute(value)}"`
        : `:${name}="${inAttribute(code)}"`,
    ];
  });
  const template = `<template>\n${markup(component.element, attributes, state.slots)}\n</template>\n`;
  return (isVue2 ? optionsScript(variables) : setupScript(component.importLine, variables)) + template;
}

function markup(tag: string, attributes: string[], slots: Map<string, string>): string {
  const children = [...slots].map(([name, text]) =>
    name === 'default' ? inText(text) : `<template #${name}>${inText(text)}</template>`,
  );
  const oneLine = ['  <' + tag, ...attributes].join(' ');
  const isShort = oneLine.length <= LONGEST_LINE;
  const opening = isShort ? oneLine : `  <${tag}\n    ${attributes.join('\n    ')}\n  `;
  if (children.length === 0) return `${opening}${isShort ? ' ' : ''}/>`;
  if (isShort && children.length === 1 && slots.has('default')) return `${opening}>${children.join('')}</${tag}>`;
  return `${opening}>\n    ${children.join('\n    ')}\n  </${tag}>`;
}

function setupScript(importLine: string, variables: [string, string][]): string {
  const imports = [variables.length > 0 ? "import { ref } from 'vue';" : '', importLine].filter(Boolean).join('\n');
  const refs = variables
    .map(([name, value]) => `const ${name} = ref(${value === 'undefined' ? '' : value});`)
    .join('\n');
  return imports && `<script setup>\n${[imports, refs].filter(Boolean).join('\n\n')}\n</script>\n\n`;
}

function optionsScript(variables: [string, string][]): string {
  const fields = variables.map(([name, value]) => `${name}: ${value}`).join(', ');
  return fields && `<script>\nexport default {\n  data: () => ({ ${fields} }),\n};\n</script>\n\n`;
}

function inAttribute(text: string): string {
  return text.replace(/&(?=[\w#])/g, '&amp;').replaceAll('"', '&quot;');
}

/** Vue 2 decodes entities before it looks for `{{`, so only `v-pre` keeps braces as text. */
function inText(text: string): string {
  const escaped = text.replace(/&(?=[\w#])/g, '&amp;').replaceAll('<', '&lt;');
  return text.includes('{{') ? `<span v-pre>${escaped}</span>` : escaped;
}
