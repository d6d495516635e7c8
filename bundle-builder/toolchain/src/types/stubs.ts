import { isAsset } from '../asset.ts';
import type { Job } from '../job.ts';
import { outputName } from '../output-name.ts';
import { splitId } from '../script/query.ts';

/**
 * Gives an import of something that is not a script, such as an image or a worker, a script with its type. Returns
 * that script's path, whose declarations are published beside the module. Undefined for any other import.
 */
export function typedStub(job: Job, id: string): string | undefined {
  const type = typeOf(id);
  if (type === undefined) return undefined;
  const stub = `${outputName(id)}.ts`;
  if (job.files.exists(stub) && !job.files.isAdded(stub)) return undefined;
  job.files.add(stub, `declare const value: ${type};\nexport default value;\n`);
  return stub;
}

function typeOf(id: string): string | undefined {
  const [file, form] = splitId(id);
  if (form === 'component') return 'import("vue").DefineComponent';
  if (form === 'worker') return 'new (options?: WorkerOptions) => Worker';
  if (form === 'sharedworker') return 'new (options?: WorkerOptions) => SharedWorker';
  if (form !== undefined || isAsset(file)) return 'string';
  return /\.module\.(css|s[ac]ss|less)$/.test(file) ? 'Readonly<Record<string, string>>' : undefined;
}
