import type { Diagnostic, Place } from './protocol.ts';

/** A fault in the library. Any other error is a fault in the worker. */
export class Problem extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: string, message: string, hint: string, place: Place = {}) {
    super(message);
    this.diagnostic = { severity: 'error', code, message, hint, ...place };
  }

  /** The same problem, with a place if it had none. */
  at(place: Place): Problem {
    const { code, message, hint = '', file } = this.diagnostic;
    return file ? this : new Problem(code, message, hint, place);
  }
}

export const SYNTAX_HINT = 'Look here and just above for something that is misspelt or never closed.';

export function placeAt(file: string, source: string, offset: number): Place {
  const before = source.slice(0, Math.max(0, offset));
  return { file, line: before.split('\n').length, column: before.length - before.lastIndexOf('\n') };
}

/** Where the source first quotes some text, or else mentions it. */
export function placeOfText(file: string, source: string, text: string): Place {
  const quoted = [`'${text}'`, `"${text}"`].map((form) => source.indexOf(form)).filter((offset) => offset >= 0);
  return placeAt(file, source, quoted.length > 0 ? Math.min(...quoted) : source.indexOf(text));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
