/**
 * The name, without an extension, under which a module and its declarations are published. Packers and resolvers treat
 * a folder called node_modules specially, and URLs some characters. Java's `PackageFiles.moduleOf` is its twin.
 */
export function outputName(file: string): string {
  return file
    .replace(/^\.nuthatch\//, '')
    .replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
    .replaceAll('node_modules/', 'vendor/')
    .replace(/[^\p{L}\p{N}@./_-]/gu, '_');
}
