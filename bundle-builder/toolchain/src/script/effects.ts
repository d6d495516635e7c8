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
  const acts = (chunk: OutputChunk, seen: Set<OutputChunk>): boolean =>
    !seen.has(chunk) &&
    (!chunk.code.split('\n').every((line) => ONLY_LINKS.test(line)) ||
      bareImports(chunk).some((imported) => acts(imported, seen.add(chunk))));
  return new Set([...new Set(chunks.flatMap(bareImports))].filter((chunk) => acts(chunk, new Set())));
}
