/**
 * The name, without an extension, under which a module and its declarations are published. Packers and resolvers treat
 * a folder called node_modules specially, and URLs some characters. The generated root is `index`, so a library's
 * own at its root is not. Java's `PackageFiles.moduleOf` is its twin.
 */
export function outputName(file: string): string {
  return file
    .replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
    .replace(/^index$/, '_index')
    .replace(/^\.nuthatch\//, '')
    .replaceAll('node_modules/', 'vendor/')
    .replace(/[^\p{L}\p{N}@./_-]/gu, '_');
}
