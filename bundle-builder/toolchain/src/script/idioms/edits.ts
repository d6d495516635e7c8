import type { Job } from '../../job.ts';
import { placeOfText } from '../../problem.ts';
import type { Place } from '../../protocol.ts';

/** Changes to one script. Every line keeps its number, so that places in errors and source maps stay right. */
export class Edits {
  readonly job: Job;
  readonly file: string;
  private readonly code: string;
  private readonly replaced: { start: number; end: number; text: string }[] = [];
  private readonly appended = new Set<string>();

  constructor(job: Job, file: string, code: string) {
    this.job = job;
    this.file = file;
    this.code = code;
  }

  /** `text` must not start with a bracket, which would continue a line that has no semicolon. */
  replace({ start, end }: { start: number; end: number }, text: string): void {
    this.replaced.push({ start, end, text: text + this.code.slice(start, end).replace(/[^\n]/g, '') });
  }

  /** Imports an export of a module, or with `*` all of them, and gives its local name. */
  imported(specifier: string, name = 'default'): string {
    const local = `__imported${this.appended.size}`;
    const clause = name === '*' ? `* as ${local}` : `{ ${JSON.stringify(name)} as ${local} }`;
    this.appended.add(`import ${clause} from ${JSON.stringify(specifier)};`);
    return local;
  }

  /** Adds a function declaration, once. */
  declare(code: string): void {
    this.appended.add(code);
  }

  /** Where the file as written has some text. */
  placeOf(text: string): Place {
    return placeOfText(this.file, this.job.files.text(this.file), text);
  }

  warn(code: string, message: string, hint: string, near: string): void {
    this.job.report({ severity: 'warning', code, message, hint, ...this.placeOf(near) });
  }

  toString(): string {
    const edited = this.replaced
      .sort((a, b) => b.start - a.start)
      .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), this.code);
    return [edited, ...this.appended].join('\n');
  }
}

export function objectOf(fields: [key: string, code: string][]): string {
  return `{ ${fields.map(([key, code]) => `${JSON.stringify(key)}: ${code}`).join(', ')} }`;
}
