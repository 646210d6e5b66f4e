import { isRelative, normalisePath, splitQuery } from './paths.ts'

/** Folders under the base path, by the name that stands for them at the start of a path. */
export type PathAliases = Record<string, string>

const startsWithFolder = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`)

/** What is wrong with aliases that are written as in tsconfig.json, or otherwise not as `{ name: folder }`. */
export function aliasFlaw(aliases: PathAliases = {}): string | undefined {
  const flawed = Object.entries(aliases).find(
    ([name, folder]) => typeof folder !== 'string' || !name || `${name}${folder}`.includes('*'),
  )
  return (
    flawed &&
    `"${flawed[0]}" in "pathAliases" must be a name for one folder, with no "*", as in { '@': 'src' }.`
  )
}

/** The loader path of a request that starts with an alias, with its query. The longest alias wins. */
export function expandAlias(request: string, aliases: PathAliases = {}): string | undefined {
  const [path, query] = splitQuery(request)
  const [key] = Object.keys(aliases)
    .filter((written) => startsWithFolder(path, written.replace(/\/$/, '')))
    .sort((a, b) => b.length - a.length)
  if (key === undefined || isRelative(path)) return undefined
  const folder = normalisePath(aliases[key]!).replace(/^\/(?!\/)/, '')
  // With `lib: 'lib/v2'`, a path that has been expanded starts with the alias still.
  if (folder && startsWithFolder(path, folder)) return request
  const rest = path.slice(key.replace(/\/$/, '').length)
  return normalisePath((folder || '.') + rest) + query
}

/** What to do about a missing file whose path has a folder that looks like an alias; empty for any other. */
export function aliasAdvice(path: string): string {
  const name = /(?:^|\/)(?:~(?=@))?([@~#$]+)\//.exec(path)?.[1]
  return name
    ? `"${name}" is no alias. To make it one, add pathAliases: { '${name}': 'src' } to environment.js.`
    : ''
}
