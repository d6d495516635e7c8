import { parseSync } from 'rolldown/utils';
import type { Job } from '../job.ts';

/**
 * A script as the compilers are to see it. In a library that declares `babel-plugin-vue-function-component`, each
 * top-level function of a `.tsx` file that has a capitalised name is the `setup` of a component with that name. The JSX
 * transform then takes the props from its first parameter's type. Every line keeps its number.
 */
export function scriptText(job: Job, file: string): string {
  const code = job.files.text(file);
  if (!job.workspace.dialect.jsx.functionComponents || !file.endsWith('.tsx')) return code;
  const { body } = parseSync(file, code).program;
  const rewritten = body.reduceRight((text, statement) => {
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    const declared = isDefault || statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declared?.type !== 'FunctionDeclaration' || !/^\p{Lu}/u.test(declared.id?.name ?? '')) return text;
    const name = declared.id?.name;
    const component = `const ${name} = defineComponent(${code.slice(declared.start, declared.end)}, { name: '${name}' });`;
    return isDefault
      ? `${text.slice(0, statement.start)}${component} export default ${name};${text.slice(declared.end)}`
      : text.slice(0, declared.start) + component + text.slice(declared.end);
  }, code);
  const isImported = body.some(
    (node) =>
      node.type === 'ImportDeclaration' && node.specifiers.some(({ local }) => local.name === 'defineComponent'),
  );
  return rewritten === code || isImported ? rewritten : `${rewritten}\nimport { defineComponent } from 'vue';\n`;
}
