import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageNameOf } from '@loadway/loader/packages/package-index'
import { sassPathsIn } from '@loadway/loader/packages/sass-importer'
import { installedFolder } from './manifest.ts'

/** The Sass of one package, as one file. */
export interface SassArchive {
  name: string
  folder: string
  filename: string
  json: string
}

function sheetsIn(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return /\.(s[ac]|c)ss$/i.test(entry.name) ? [prefix + entry.name] : []
    return entry.name === 'node_modules' ? [] : sheetsIn(folder, `${prefix}${entry.name}/`)
  })
}

/** Gathers the Sass files of each added package that `paths` lead into, since a browser has no node_modules to read. */
export function archiveSass(root: string, packages: string[], paths: Iterable<string>): SassArchive[] {
  const wanted = new Set(paths)
  const archives = new Map<string, SassArchive>()
  for (const path of wanted) {
    const name = packageNameOf(path)
    if (!packages.includes(name) || archives.has(name)) continue
    const folder = installedFolder(root, name)!
    const isNamed = (file: string): boolean => wanted.has(file) || wanted.has(file.replace(/\.css$/i, ''))
    const sheets = sheetsIn(folder)
      .filter((file) => !/\.css$/i.test(file) || isNamed(`${name}/${file}`))
      .sort()
      .map((file) => [`${name}/${file}`, readFileSync(join(folder, file), 'utf8')] as const)
    for (const other of sheets.flatMap(([, text]) => sassPathsIn(text))) wanted.add(other)
    const json = JSON.stringify(Object.fromEntries(sheets))
    const hash = createHash('sha256').update(json).digest('hex').slice(0, 8)
    archives.set(name, {
      name,
      folder,
      json,
      filename: `${name.replace('@', '').replace('/', '-')}-sass-${hash}.json`,
    })
  }
  return [...archives.values()]
}
