import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { remembered } from './maps.ts';
import { Problem } from './problem.ts';

export function hashOf(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts));
}

export function outsideLibrary(name: string): Problem {
  return new Problem(
    'outside-library',
    `'${name}' is outside the library`,
    'Move the file into the repository, or depend on a package that has it.',
  );
}

/**
 * All reading of a library's files goes through here, and stays below the root. Comparing paths is enough: the only
 * link below the root is node_modules, and npm unpacks none.
 */
export class Files {
  readonly root: string;
  /** Every file that was read or looked for. */
  readonly touched = new Set<string>();
  /** The same for the whole request. */
  readonly touchedByAll: Set<string>;
  private readonly hashes: Map<string, string>;
  private readonly present: Map<string, boolean>;
  private readonly contents: Map<string, Buffer>;
  private readonly added: Map<string, string>;

  constructor(root: string, whole?: Files) {
    this.root = root;
    this.touchedByAll = whole?.touchedByAll ?? new Set();
    this.present = whole?.present ?? new Map();
    this.contents = whole?.contents ?? new Map();
    this.hashes = whole?.hashes ?? new Map();
    this.added = whole?.added ?? new Map();
  }

  /** Adds a file for this request only. It is not on the disk. */
  add(file: string, content: string): void {
    this.added.set(file, content);
  }

  isAdded(file: string): boolean {
    return this.added.has(this.relative(file));
  }

  contains(file: string): boolean {
    return `${this.resolved(file)}/`.startsWith(`${this.root}/`);
  }

  absolute(file: string): string {
    if (!this.contains(file)) throw outsideLibrary(file);
    return this.resolved(file);
  }

  relative(file: string): string {
    return this.absolute(file).slice(this.root.length + 1);
  }

  /** Nearly every path is in its plain form already, and a build asks this a hundred thousand times. */
  private resolved(file: string): string {
    if (/(^|\/)\.{1,2}(\/|$)|\/\/|\/$|^$/.test(file)) return path.resolve(this.root, file);
    return file.startsWith('/') ? file : `${this.root}/${file}`;
  }

  private touch(file: string): string {
    const relative = this.relative(file);
    this.touched.add(relative);
    this.touchedByAll.add(relative);
    return relative;
  }

  // Files do not change during a request, so each is looked for, read and hashed once.
  exists(file: string): boolean {
    try {
      return (
        this.added.has(this.touch(file)) ||
        remembered(
          this.present,
          this.relative(file),
          () => fs.statSync(this.absolute(file), { throwIfNoEntry: false })?.isFile() ?? false,
        )
      );
    } catch {
      return false;
    }
  }

  bytes(file: string): Buffer {
    const added = this.added.get(this.touch(file));
    return added === undefined
      ? remembered(this.contents, this.relative(file), () => fs.readFileSync(this.absolute(file)))
      : Buffer.from(added);
  }

  text(file: string): string {
    return this.bytes(file)
      .toString()
      .replace(/^\ufeff/, '');
  }

  /** Empty for a file that is not there. */
  hash(file: string): string {
    return remembered(this.hashes, this.touch(file), () => (this.exists(file) ? hash('sha256', this.bytes(file)) : ''));
  }

  /** The names in a folder, if it is one. */
  namesIn(folder: string): string[] {
    const isFolder = fs.existsSync(this.absolute(folder)) && !this.exists(folder);
    return isFolder ? fs.readdirSync(this.absolute(folder)).sort() : [];
  }

  /** The path with each part in the case that it has on the disk. The last part may lack its extension. */
  respelt(file: string): string {
    return this.relative(file)
      .split('/')
      .reduce((folder, part) => {
        const names = this.namesIn(folder);
        const match = names.includes(part)
          ? part
          : names.find((name) => `${name}.`.toLowerCase().startsWith(`${part.toLowerCase()}.`));
        return path.join(folder, match?.slice(0, part.length) ?? part);
      }, '');
  }

  /** Takes the workspace's own path out of a compiler's message. */
  scrub(message: string): string {
    return message.replaceAll(`${this.root}/`, '');
  }
}
