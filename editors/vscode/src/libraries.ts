import fs from 'node:fs';
import path from 'node:path';

export interface Member {
  name: string;
  description?: string;
}

export interface Prop extends Member {
  required?: boolean;
  default?: string;
  type: string;
  values: string[];
}

export interface Component {
  tag: string;
  /** The named export. */
  symbol: string;
  description: string;
  props: Prop[];
  events: Member[];
  /** A React component has only props, and one spelling of each name. */
  react: boolean;
  packageName: string;
  version: string;
}

interface Manifest {
  name?: string;
  version?: string;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
  'web-types'?: string;
  vetur?: { attributes?: string };
}

interface WebTag extends Member {
  source?: { symbol?: string };
  attributes?: (Omit<Prop, 'type' | 'values'> & { value?: { type?: string } })[];
  events?: Member[];
}

/** As Nuthatch writes it into a React package. */
interface ReactTag extends Member {
  props: (Omit<Prop, 'type' | 'values'> & Partial<Prop>)[];
}

const REACT_TAGS = 'dist/component-hints.json';

const parsed = new Map<string, { stamp: string; value: unknown }>();

/** Undefined for a file that is missing or is no JSON, as one is while it is being installed. */
function readJson<T>(file: string): T | undefined {
  try {
    // npm gives every file one time of change, so it is the time of its creation that tells an upgrade.
    const { ctimeMs, size } = fs.statSync(file);
    const stamp = `${ctimeMs} ${size}`;
    if (parsed.get(file)?.stamp !== stamp)
      parsed.set(file, { stamp, value: JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, '')) });
    return (parsed.get(file)?.value as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Nearest first. */
export function foldersAbove(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

/** The components of every package that a file's project depends on and that has editor metadata. */
export function componentsFor(file: string): Component[] {
  const folders = foldersAbove(file);
  const names = folders.flatMap((folder) => {
    const manifest = readJson<Manifest>(path.join(folder, 'package.json'));
    return Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies, ...manifest?.peerDependencies });
  });
  return [...new Set(names)].flatMap((name) => {
    const home = folders.map((folder) => path.join(folder, 'node_modules', name)).find(fs.existsSync);
    return home === undefined ? [] : componentsIn(home);
  });
}

function componentsIn(home: string): Component[] {
  const manifest = readJson<Manifest>(path.join(home, 'package.json'));
  const read = <T>(file: unknown): T | undefined =>
    typeof file === 'string' ? readJson<T>(path.join(home, file)) : undefined;
  const from = { packageName: manifest?.name ?? '', version: manifest?.version ?? '' };
  const reactTags = read<ReactTag[]>(REACT_TAGS);
  if (Array.isArray(reactTags))
    return reactTags.map(({ name, description = '', props }) => ({
      tag: name,
      symbol: name,
      description,
      props: props.map((prop) => ({ type: 'any', values: [], ...prop })),
      events: [],
      react: true,
      ...from,
    }));
  const tags = read<{ contributions?: { html?: { tags?: WebTag[] } } }>(manifest?.['web-types'])?.contributions?.html
    ?.tags;
  const options = read<Record<string, { options?: string[] }>>(manifest?.vetur?.attributes);
  return (tags ?? []).map((tag) => ({
    tag: tag.name,
    symbol: tag.source?.symbol ?? '',
    description: tag.description ?? '',
    props: (tag.attributes ?? []).map((prop) => ({
      ...prop,
      type: prop.value?.type ?? 'any',
      values: options?.[`${tag.name}/${prop.name}`]?.options ?? [],
    })),
    events: tag.events ?? [],
    react: false,
    ...from,
  }));
}
