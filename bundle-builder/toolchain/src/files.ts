import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Disk } from './disk.ts';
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
  readonly disk: Disk;
  private readonly added: Map<string, string>;
  private readonly addedHashes: Map<string, string>;

  constructor(root: string, from: Files | Disk) {
    const whole = from instanceof Files ? from : undefined;
    this.root = root;
    this.disk = from instanceof Files ? from.disk : from;
    this.touchedByAll = whole?.touchedByAll ?? new Set();
    this.added = whole?.added ?? new Map();
    this.addedHashes = whole?.addedHashes ?? new Map();
  }

  /** Adds a file for this request only. It is not on the disk. */
  add(file: string, content: string): void {
    this.added.set(file, content);
    this.addedHashes.delete(file);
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

  exists(file: string): boolean {
    try {
      const relative = this.touch(file);
      return this.added.has(relative) || this.disk.has(relative);
    } catch {
      return false;
    }
  }

  bytes(file: string): Buffer {
    const added = this.added.get(this.touch(file));
    return added === undefined ? this.disk.bytes(this.relative(file)) : Buffer.from(added);
  }

  text(file: string): string {
    const relative = this.touch(file);
    return this.added.get(relative) ?? this.disk.text(relative);
  }

  /** Empty for a file that is not there. */
  hash(file: string): string {
    if (!this.exists(file)) return '';
    const relative = this.relative(file);
    const added = this.added.get(relative);
    if (added === undefined) return this.disk.hash(relative);
    return remembered(this.addedHashes, relative, () => hash('sha256', added));
  }

  /** The names in a folder, if it is one. */
  namesIn(folder: string): string[] {
    const isFolder = fs.existsSync(this.absolute(folder)) && !this.exists(folder);
    return isFolder ? fs.readdirSync(this.absolute(folder)).sort() : [];
  }

  /** The files at any depth below a folder, in order, without those of packages and our own. */
  filesBelow(folder: string): string[] {
    return this.namesIn(folder)
      .filter((name) => name !== 'node_modules' && name !== '.nuthatch')
      .map((name) => path.join(folder, name))
      .flatMap((entry) => (this.disk.has(entry) ? [entry] : this.filesBelow(entry)));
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
