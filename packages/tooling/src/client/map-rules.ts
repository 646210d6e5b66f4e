import { projectPath } from './addresses.ts'

/**
 * An entry of the import map, as far as the loader has to follow it in dev and in a build: its scope and key, the
 * name of the package that it gives, and the path that it leads to if the project has that. Paths start with `/`.
 */
export type MapRule = [scope: string, key: string, name: string, path?: string]

/** What the first rule that fits makes of a name or a path in the file `importer`: a package's name, or a file's path. */
export function followRules(rules: MapRule[], request: string, importer: string): string | undefined {
  const fits = ([scope, key]: MapRule): boolean => covers(scope, importer) && covers(key, request)
  const [, key = '', name, path] = rules.find(fits) ?? []
  const rest = request.slice(key.length)
  const isFile = path && (key.startsWith('/') || /\.css$/i.test(path + rest))
  return name && (isFile ? path : name) + rest
}

function covers(key: string, text: string): boolean {
  return key === text || (key.endsWith('/') && text.startsWith(key))
}

/** A source's `remap`. `root` is the URL of the project, and `folder` that of the app. */
export function remapper(
  rules: MapRule[],
  root: string,
  folder: string,
): (name: string, from?: string) => string | undefined {
  const base = `/${projectPath(folder, root)}`
  return (name, from = '') => {
    const request = name.startsWith(root) ? `/${projectPath(name, root)}` : name
    const target = followRules(rules, request, base + from)
    if (!target?.startsWith('/')) return target === request ? undefined : target
    return target.startsWith(base) ? target.slice(base.length) : root + target.slice(1)
  }
}
