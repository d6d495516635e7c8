import path from 'node:path';
import type { OutputChunk } from 'rolldown';

const BARE_IMPORT = /^import "(\.[^"]+)";$/gm;
const ONLY_LINKS = /^(import .*|export (\{.*\}|\*.*)( from .*)?;|)$/;

/**
 * The ES modules that are imported for what they do: polyfills, and an index that changes what it re-exports. The
 * package must name them in `sideEffects`, or an app's bundler drops them.
 */
export function effectfulChunks(chunks: OutputChunk[]): Set<OutputChunk> {
  const byFile = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const bareImports = (chunk: OutputChunk): OutputChunk[] =>
    [...chunk.code.matchAll(BARE_IMPORT)].flatMap(
      ([, specifier = '']) => byFile.get(path.join(path.dirname(chunk.fileName), specifier)) ?? [],
    );
  const hasCode = (chunk: OutputChunk, seen: Set<OutputChunk>): boolean =>
    !seen.has(chunk) &&
    (!chunk.code.split('\n').every((line) => ONLY_LINKS.test(line)) ||
      bareImports(chunk).some((imported) => hasCode(imported, seen.add(chunk))));
  return new Set([...new Set(chunks.flatMap(bareImports))].filter((chunk) => hasCode(chunk, new Set())));
}

/** The files that a chunk takes a value from, or loads later. */
export function valueImports(chunk: OutputChunk): string[] {
  const bare = [...chunk.code.matchAll(BARE_IMPORT)].map(([, specifier = '']) =>
    path.join(path.dirname(chunk.fileName), specifier),
  );
  return [...chunk.imports.filter((file) => !bare.includes(file)), ...chunk.dynamicImports];
}

/** Whether a statement at the top is not a declaration. The bundler prints each of those at the start of a line. */
export function acts(chunk: OutputChunk): boolean {
  return /^(if \(|for \(|try \{|[\w$.]+(\(| = ))/m.test(chunk.code);
}
