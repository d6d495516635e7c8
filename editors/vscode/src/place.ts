/** Where a cursor is within an opening tag. `start` and `end` bound the word that a completion replaces. */
export interface Place {
  tag: string;
  part: 'tag' | 'closing' | 'attribute' | 'value';
  /** The attribute under the cursor, or the one whose value it is in, as written. */
  attribute: string;
  /** The attributes before the cursor. */
  written: string[];
  start: number;
  end: number;
}

const FURTHEST_BACK = 4000;
/** A value that has not been closed yet runs to the end. */
const ATTRIBUTE = /\s+|([^\s="'{}<>/]+)(?:=(?:"[^"]*"?|'[^']*'?)?)?/y;

/** It reads only the tag at the cursor, because the rest of a file that is being typed seldom parses. */
export function placeAt(text: string, offset: number): Place | undefined {
  const from = Math.max(0, offset - FURTHEST_BACK);
  const openings = [...text.slice(from, offset).matchAll(/<(\/?)([A-Za-z][\w.-]*|$)/g)].reverse();
  const end = offset + (/^[\w.:-]*/.exec(text.slice(offset, offset + 200))?.[0].length ?? 0);
  for (const { index, 0: whole, 1: slash, 2: tag = '' } of openings) {
    const afterName = from + index + whole.length;
    if (afterName === offset) {
      const start = offset - tag.length;
      return { tag: text.slice(start, end), part: slash ? 'closing' : 'tag', attribute: '', written: [], start, end };
    }
    const inside = slash ? undefined : amongAttributes(text.slice(0, offset), afterName);
    if (inside)
      return {
        tag,
        ...inside,
        attribute: inside.part === 'value' ? inside.attribute : text.slice(inside.start, end),
        end,
      };
  }
  return undefined;
}

/** Undefined if the tag ends before the text does, or the text ends in an expression. */
function amongAttributes(text: string, from: number): Omit<Place, 'tag' | 'end'> | undefined {
  const written: string[] = [];
  for (let at = from; at < text.length;) {
    if (text[at] === '{') {
      at = afterBraces(text, at);
      continue;
    }
    ATTRIBUTE.lastIndex = at;
    const [token, attribute] = ATTRIBUTE.exec(text) ?? [];
    if (token === undefined) return undefined;
    if (at + token.length === text.length) {
      if (attribute === undefined || token === attribute)
        return { part: 'attribute', attribute: '', written, start: attribute ? at : text.length };
      return /^[^=]*=("[^"]*|'[^']*)$/.test(token)
        ? { part: 'value', attribute, written, start: at + attribute.length + 2 }
        : undefined;
    }
    if (attribute) written.push(attribute);
    at += token.length;
  }
  return undefined;
}

function afterBraces(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
    if (depth === 0) return at + 1;
  }
  return text.length;
}
