import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expandAlias, type PathAliases } from '@loadway/loader/aliases'
import { foldersUpFrom } from './folders-up.ts'

/** How Sass compiles a text of the app in Node. `@use` looks beside the file, at an alias, in the root, then in packages. */
export function sassOptions(
  root: string,
  filename: string,
  extension: string,
  aliases?: PathAliases,
): object {
  function findFileUrl(request: string): URL | null {
    const path = expandAlias(decodeURI(request), aliases)
    return path === undefined ? null : pathToFileURL(join(root, path))
  }
  return {
    url: pathToFileURL(join(root, filename)),
    syntax: extension === '.sass' ? 'indented' : 'scss',
    importers: [{ findFileUrl }],
    loadPaths: [root, ...foldersUpFrom(root).map((folder) => join(folder, 'node_modules'))],
    charset: false,
    quietDeps: true,
  }
}
