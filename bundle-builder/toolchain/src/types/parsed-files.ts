import path from 'node:path';
import { LRUCache } from 'lru-cache';
import type TypeScript from 'typescript';
import { ts } from './typescript.ts';

/** The folder of TypeScript's own declarations. */
export const LIB = path.dirname(ts.getDefaultLibFilePath({}));

const MOST_CHARACTERS = 24 * 1024 * 1024;
const parsed = new LRUCache<string, TypeScript.SourceFile>({
  maxSize: MOST_CHARACTERS,
  sizeCalculation: (file) => file.text.length + 1,
});

/** Parses a file unless it is unchanged. Programs with the same `use` have the same options, and so can share it. */
export function parsedFile(
  use: string,
  name: string,
  text: string,
  language: TypeScript.ScriptTarget | TypeScript.CreateSourceFileOptions,
  kind?: TypeScript.ScriptKind,
): TypeScript.SourceFile {
  const key = JSON.stringify([use, name, kind]);
  const known = parsed.get(key);
  if (known?.text === text) return known;
  const file = ts.createSourceFile(name, text, language, false, kind);
  parsed.set(key, file);
  return file;
}
