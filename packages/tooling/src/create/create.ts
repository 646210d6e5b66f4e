import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { packageRoot } from '../package-root.ts'
import { titleOf } from '../scaffold/names.ts'
import { writeNewFiles } from '../scaffold/new-files.ts'
import { type Language, renderTemplate } from '../scaffold/template.ts'
import { writeTypes } from '../types/write-types.ts'
import { completeManifest } from './app-manifest.ts'
import { browserFolder, copyBrowserFolder } from './browser-folder.ts'
import { installSource } from './install-source.ts'
import { repack } from './repack.ts'

/** The options of `loadway create`. */
export interface CreateOptions {
  typescript: boolean
  /** Asks nothing, even in a terminal. */
  yes: boolean
}

function assertEmpty(root: string): void {
  const found = statSync(root, { throwIfNoEntry: false })
  if (!found) return
  if (!found.isDirectory()) throw new Error(`${root} is a file. Name a new or empty folder.`)
  // A fresh clone of a new repository counts as empty.
  const names = readdirSync(root).filter((name) => !/^(\.|LICEN[CS]E)/.test(name))
  if (names.length > 0) {
    throw new Error(
      `${root} is not empty (it holds ${names[0]}), and nothing is ever overwritten. Name a new or empty folder.`,
    )
  }
}

async function chooseLanguage({ typescript, yes }: CreateOptions): Promise<Language> {
  if (typescript) return 'ts'
  if (yes || !process.stdin.isTTY || !process.stdout.isTTY) return 'js'
  const terminal = createInterface({ input: process.stdin, output: process.stdout })
  const answer = await terminal.question('Use TypeScript? (y/N) ').finally(() => terminal.close())
  return /^\s*y/i.test(answer) ? 'ts' : 'js'
}

/** Where the new app gets Loadway from. If the source is unknown, the app carries a tarball of its own. */
function loadwayDependency(): { source: string; carried: Record<string, Uint8Array> } {
  const source = installSource(packageRoot())
  if (source) return { source, carried: {} }
  const { name, bytes } = repack(packageRoot())
  return { source: `file:.loadway/${name}`, carried: { [`.loadway/${name}`]: bytes } }
}

function nextSteps(root: string): string {
  const path = relative('.', root)
  const shown = path.startsWith('..') ? root : path
  const quoted = /^[\w./\\:-]+$/.test(shown) ? shown : `"${shown.replace(/["$`]/g, '\\$&')}"`
  const commands = [...(path ? [`cd ${quoted}`] : []), 'npm install', 'npm run dev']
  return commands.map((command) => `  ${command}`).join('\n')
}

/** `loadway create`. */
export async function create(dir: string, options: CreateOptions): Promise<void> {
  const root = resolve(dir)
  assertEmpty(root)
  browserFolder()
  const language = await chooseLanguage(options)
  const { source, carried } = loadwayDependency()

  const files = renderTemplate('app', language, { title: titleOf(basename(root)) || 'My app' })
  files['package.json'] = completeManifest(files['package.json']!, basename(root), language, source)
  // A linked folder would bring a Vue of its own, apart from the one that the app's other packages get.
  if (source.startsWith('file:') && existsSync(join(source.slice('file:'.length), 'package.json'))) {
    files['.npmrc'] = 'install-links=true\n'
  }
  for (const name of ['.gitignore', '.npmrc']) if (existsSync(join(root, name))) delete files[name]
  writeNewFiles(root, { ...files, ...carried })
  copyBrowserFolder(root)
  await writeTypes(root)

  console.log(`Created a ${language === 'ts' ? 'TypeScript' : 'JavaScript'} app in ${root}.`)
  console.log(
    `It runs as it is on any static server. For hot updates, tests and a build:\n\n${nextSteps(root)}\n`,
  )
}
