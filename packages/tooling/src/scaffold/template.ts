import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '../package-root.ts'

/** Files' contents, by their paths from the app's root. */
export type Files = Record<string, string>

/** The ending of an app's scripts, which is also the name of its template layer. */
export type Language = 'js' | 'ts'

/** The folder of one of the package's templates. */
export function templateFolder(name: string): string {
  return join(packageRoot(), 'packages/tooling/templates', name)
}

// npm leaves a .gitignore out of a package, and tools take a package.json for a package of its own.
function realName(path: string): string {
  return path.replace(/^_gitignore$/, '.gitignore').replace(/^_package\.json$/, 'package.json')
}

/** A template's `base` layer under that of the language, with `__key__` filled in, in paths as in texts. */
export function renderTemplate(
  name: string,
  language: Language,
  values: Record<string, string>,
  into = '',
): Files {
  const known: Record<string, string> = { ...values, ext: language }
  const fill = (text: string): string =>
    text.replace(/__([a-z]+)__/g, (token, key: string) => known[key] ?? token)

  const files: Files = {}
  const layers = ['base', language].map((layer) => join(templateFolder(name), layer))
  for (const layer of layers.filter((folder) => existsSync(folder))) {
    for (const path of readdirSync(layer, { recursive: true, encoding: 'utf8' }).sort()) {
      if (!statSync(join(layer, path)).isFile()) continue
      const target = fill(realName(path.replaceAll('\\', '/')))
      files[into ? `${into}/${target}` : target] = fill(readFileSync(join(layer, path), 'utf8'))
    }
  }
  return files
}
