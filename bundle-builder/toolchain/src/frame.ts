import type { Answer } from './protocol.ts';

const LONG = 16 * 1024;

/**
 * An answer as bytes: its request's id, the number of parts, and each part after its length. The first is JSON. A long
 * text in the result is a part of its own, since escaping a bundle and its source maps takes as long as making them.
 */
export function frameOf(id: number, answer: Answer): Buffer[] {
  const texts: string[] = [];
  const lightened = (value: unknown): unknown => {
    if (typeof value === 'string' && value.length > LONG) return { '\0': texts.push(value) };
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, lightened(field)]));
  };
  const json = JSON.stringify('result' in answer ? { ...answer, result: lightened(answer.result) } : answer);
  const parts = [json, ...texts].map((text) => Buffer.from(text));
  const head = Buffer.alloc(8);
  head.writeBigInt64BE(BigInt(id));
  return [head, countOf(parts), ...parts.flatMap((part) => [countOf(part), part])];
}

function countOf({ length }: { length: number }): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(length);
  return bytes;
}
