import { hash } from 'node:crypto';
import fs from 'node:fs';
import { LRUCache } from 'lru-cache';
import { remembered } from './maps.ts';
import { excessNesting, tooDeep } from './nesting.ts';
import type { Snapshot } from './protocol.ts';

const MOST_BYTES = 48 * 1024 * 1024;
const OWN_CODE = /^(?!node_modules\/).*\.(vue|[cm]?[jt]sx?|json|css|s[ac]ss|less)$/;

interface Content {
  bytes: Buffer;
  text?: string;
  hash?: string;
}

/** A workspace's files, as far as they have been read. It outlives a request, and forgets what Java says has changed. */
export class Disk {
  private static readonly recent = new LRUCache<string, Disk>({ max: 4 });

  /** Where imports have been found to lead. */
  readonly resolved = new Map<string, string | undefined>();
  private readonly root: string;
  readonly shape: string;
  private readonly present = new Map<string, boolean>();
  private readonly contents = new LRUCache<string, Content>({
    maxSize: MOST_BYTES,
    sizeCalculation: ({ bytes }) => 3 * bytes.length + 1,
  });
  private build = '';

  private constructor(root: string, shape: string) {
    this.root = root;
    this.shape = shape;
  }

  static of(root: string, { shape, build, previousBuild, changed }: Snapshot): Disk {
    const known = Disk.recent.get(root);
    const disk = known?.shape === shape && [build, previousBuild].includes(known.build) ? known : new Disk(root, shape);
    if (disk.build !== build) changed.forEach((file) => disk.contents.delete(file));
    disk.build = build;
    Disk.recent.set(root, disk);
    return disk;
  }

  has(file: string): boolean {
    return remembered(this.present, file, () => {
      try {
        return fs.statSync(`${this.root}/${file}`, { throwIfNoEntry: false })?.isFile() ?? false;
      } catch {
        // No file can have that name: it is too long, has a NUL, or leads through a file.
        return false;
      }
    });
  }

  bytes(file: string): Buffer {
    return this.content(file).bytes;
  }

  text(file: string): string {
    const content = this.content(file);
    if (content.text !== undefined) return content.text;
    const text = this.bytes(file)
      .toString()
      .replace(/^\ufeff/, '');
    const excess = OWN_CODE.test(file) ? excessNesting(file, text) : undefined;
    if (excess) throw tooDeep(excess);
    return (content.text = text);
  }

  hash(file: string): string {
    const content = this.content(file);
    return (content.hash ??= hash('sha256', content.bytes));
  }

  private content(file: string): Content {
    const content = this.contents.get(file) ?? { bytes: fs.readFileSync(`${this.root}/${file}`) };
    this.contents.set(file, content);
    return content;
  }
}
