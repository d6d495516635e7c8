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
  private readonly hashes = new Map<string, string>();

  constructor(root: string) {
    this.root = root;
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
      return fs.statSync(this.absolute(file), { throwIfNoEntry: false })?.isFile() ?? false;
    } catch {
      return false;
    }
  }

  bytes(file: string): Buffer {
    return fs.readFileSync(this.absolute(file));
  }

  text(file: string): string {
    return this.bytes(file)
      .toString()
      .replace(/^\ufeff/, '');
  }

  /** Empty for a file that is not there. Files do not change during a job, so each is hashed once. */
  hash(file: string): string {
    return remembered(this.hashes, file, () =>
      this.exists(file) ? createHash('sha256').update(this.bytes(file)).digest('hex') : '',
    );
  }

  /** Takes the workspace's own path out of a compiler's message. */
  scrub(message: string): string {
    return message.replaceAll(`${this.root}/`, '');
  }
}
