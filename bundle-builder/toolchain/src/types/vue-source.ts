import path from 'node:path';
import { createVueLanguagePlugin, forEachEmbeddedCode, getDefaultCompilerOptions } from '@vue/language-core';
import type TypeScript from 'typescript';
import type { Job } from '../job.ts';
import { parseSfc } from '../script/sfc.ts';
import { withLocalInterfacesAsAliases } from './local-types.ts';
import { ts } from './typescript.ts';

/** The declarations that the code of Vue's language tools refers to. */
export const VUE_HELPERS = getDefaultCompilerOptions().typesRoot;

export interface Script {
  text: string;
  /** Whether it has JSX, though its name ends in .ts. */
  tsx: boolean;
}

/** A single-file component as TypeScript, with the types of its props, emits and slots. */
export function scriptOf(job: Job, file: string): Script {
  const sfc = parseSfc(job, file, job.files.text(file));
  const language = (sfc.scriptSetup ?? sfc.script)?.lang ?? 'js';
  const kind = language === 'ts' ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
  if (!job.framework.hasLanguageTools && !sfc.scriptSetup)
    return { text: vue2Script(sfc.script?.content ?? '', kind), tsx: language !== 'ts' };

  // A comment such as <!-- @strictTemplates true --> would set the tools' options, which are not the library's to set.
  const source = sfc.source.replace(/<!--[^]*?-->/g, (comment) => (/^\s*@/m.test(comment.slice(4)) ? '' : comment));
  const version = Number.parseFloat(
    /"version":\s*"([^"]*)/.exec(job.files.text('node_modules/vue/package.json'))?.[1] ?? '3.5',
  );
  const plugin = createVueLanguagePlugin<string>(
    ts,
    { allowJs: true },
    getDefaultCompilerOptions(Math.max(3, version)),
    (id) => id,
  );
  // With lang="ts" the tools write type annotations, where for JavaScript they would write JSDoc.
  const typed = source.replace(/<script\b(?![^>]*\blang=)/g, '<script lang="ts"');
  const name = job.files.absolute(file);
  const root = plugin.createVirtualCode?.(name, 'vue', ts.ScriptSnapshot.fromString(typed), {
    getAssociatedScript: () => undefined,
  });
  const snapshot = root && [...forEachEmbeddedCode(root)].find(({ id }) => /^script_[jt]sx?$/.test(id))?.snapshot;
  plugin.disposeVirtualCode?.(name, root as never);
  if (!snapshot) throw new Error(`Vue's language tools gave no script for ${file}`);
  const generated = withSlotsType(snapshot.getText(0, snapshot.getLength()));
  const text = sfc.scriptSetup?.attrs.generic ? withLocalInterfacesAsAliases(generated, kind) : generated;
  return {
    text: text.replace(
      /(<reference types=")([^"]*)/g,
      (_: string, start: string, helper: string) => start + path.join(VUE_HELPERS, path.basename(helper)),
    ),
    tsx: language.endsWith('x'),
  };
}

/** For `defineSlots()` with no type, the tools use a type that they never declare. */
function withSlotsType(script: string): string {
  const isLacking = /\b__VLS_Slots\b/.test(script) && !/\btype __VLS_Slots\b/.test(script);
  return isLacking ? `${script}\ntype __VLS_Slots = Record<string, any>;\n` : script;
}

/** The language tools no longer know Vue 2, whose own `Vue.extend` types plain options. */
function vue2Script(script: string, kind: TypeScript.ScriptKind): string {
  const exported = ts
    .createSourceFile('component', script, ts.ScriptTarget.Latest, true, kind)
    .statements.find(ts.isExportAssignment)?.expression;
  if (exported ? !ts.isObjectLiteralExpression(exported) : /\bexport default\b/.test(script)) return script;
  const [before, after] = exported
    ? [script.slice(0, exported.getStart()), script.slice(exported.end)]
    : [`${script}\nexport default `, ''];
  return `import __Vue from 'vue';\n${before}__Vue.extend(${exported?.getText() ?? '{}'})${after}`;
}
