import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { remembered } from './maps.ts';
import { Problem } from './problem.ts';

export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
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
  private readonly hashes: Map<string, string>;
  private readonly added: Map<string, string>;

  constructor(root: string, whole?: Files) {
    this.root = root;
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
    return `${path.resolve(this.root, file)}/`.startsWith(`${this.root}/`);
  }

  absolute(file: string): string {
    if (!this.contains(file)) throw outsideLibrary(file);
    return path.resolve(this.root, file);
  }

  relative(file: string): string {
    return path.relative(this.root, this.absolute(file));
  }

  exists(file: string): boolean {
    try {
      this.touched.add(this.relative(file));
      return this.isAdded(file) || (fs.statSync(this.absolute(file), { throwIfNoEntry: false })?.isFile() ?? false);
    } catch {
      return false;
    }
  }

  bytes(file: string): Buffer {
    this.touched.add(this.relative(file));
    const added = this.added.get(this.relative(file));
    return added === undefined ? fs.readFileSync(this.absolute(file)) : Buffer.from(added);
  }

  text(file: string): string {
    return this.bytes(file)
      .toString()
      .replace(/^\ufeff/, '');
  }

  /** Empty for a file that is not there. Files do not change during a job, so each is hashed once. */
  hash(file: string): string {
    this.touched.add(file);
    return remembered(this.hashes, file, () =>
      this.exists(file) ? createHash('sha256').update(this.bytes(file)).digest('hex') : '',
    );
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
