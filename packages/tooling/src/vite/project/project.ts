import { readFileSync } from 'node:fs'
import { dirname, join, posix, relative } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { normalizePath } from 'vite'
import { listAppFiles } from '../../project/app-files.ts'
import { App } from './app.ts'
import { isVendored, SCRIPT, TEMPLATE } from './file-kinds.ts'
import { Packages } from './packages.ts'
import { type Page, readPage } from './page.ts'

/** The name of the manifest that `loadway build` writes. */
export const MANIFEST = 'loadway-manifest.json'

/** Which files make up a project. */
export interface ProjectOptions {
  /** Files and folders to leave out, relative to the root or absolute. */
  exclude: string[]
  /** The folder is nothing but an app and its pages, and not a Vite project that has one in it. */
  standalone: boolean
}

/** Earlier builds, and what Composer has installed. */
function foreignFolders(files: string[]): string[] {
  const marks = files.filter((path) => /(^|\/)(loadway-manifest\.json|vendor\/autoload\.php)$/.test(path))
  return marks.map(dirname).filter((folder) => folder !== '.')
}

/** A folder with pages and one or more apps, as it was when this was made. Paths start at its root. */
export class Project {
  readonly root: string
  readonly standalone: boolean
  readonly files: string[]
  readonly pages: Page[]
  readonly packages: Packages
  /** The deepest first. */
  readonly apps: App[]
  readonly #excluded: string[]

  constructor(root: string, { exclude, standalone }: ProjectOptions) {
    this.root = normalizePath(root)
    this.standalone = standalone
    const listed = listAppFiles(root, { exclude })
    this.#excluded = [...exclude, ...foreignFolders(listed)].map((path) =>
      normalizePath(relative(root, path.startsWith(root) ? path : join(root, path))),
    )
    this.files = listed.filter((path) => !this.isExcluded(path))
    this.pages = this.files
      .filter((path) => (/\.html?$/i.test(path) || TEMPLATE.test(path)) && !isVendored(path))
      .sort((a, b) => Number(b === 'index.html') - Number(a === 'index.html'))
      .map((path) => readPage(root, path))
    const importMaps = this.pages.map((page) => page.importMap())
    this.packages = new Packages(this.root, Object.assign({}, ...importMaps.reverse()))
    this.apps = this.#appFolders().map(
      (folder) => new App(this.root, folder, this.packages, this.#startScripts()),
    )
  }

  /** The scripts in the root that start an app and that no page here names: those of pages that a server renders. */
  get entryScripts(): string[] {
    const named = this.pages.filter(({ isEntry }) => isEntry).flatMap((page) => page.scriptFiles('module'))
    return this.files.filter(
      (path) =>
        !path.includes('/') &&
        SCRIPT.test(path) &&
        !named.includes(path) &&
        /\bfrom\s*['"][./]*loadway(\/loadway\.js)?['"][^]*\bnew Bootstrap\b/.test(this.peek(path)),
    )
  }

  /** The scripts that the browser runs as they are, as ES modules. */
  get pageScripts(): string[] {
    return [...new Set([...this.pages.flatMap((page) => page.scriptFiles('module')), ...this.entryScripts])]
  }

  isExcluded(path: string): boolean {
    return this.#excluded.some((excluded) => `${path}/`.startsWith(`${excluded}/`))
  }

  /** The app that a file belongs to. One outside them all counts as the outermost's. */
  appOf(path: string): App {
    return this.apps.find(({ folder }) => path.startsWith(folder)) ?? this.apps.at(-1)!
  }

  /** A file's text, to look for hints in; empty if it has none. */
  peek(path: string): string {
    try {
      return decodeText(readFileSync(join(this.root, path)))
    } catch {
      return ''
    }
  }

  #startScripts(): App['startScripts'] {
    const inline = this.pages.flatMap((page) =>
      page.inlineScripts('module').map((text) => ({ path: page.path, text })),
    )
    return [...inline, ...this.pageScripts.map((path) => ({ path, text: this.peek(path) }))]
  }

  #appFolders(): string[] {
    const environments = this.files.filter((path) => posix.basename(path) === 'environment.js')
    // Deeper in an app, that name may be any class's.
    const folders = environments
      .filter(
        (path) =>
          environments.length === 1 || !path.includes('/') || this.peek(path).includes('registeredModules'),
      )
      .map((path) => path.slice(0, -'environment.js'.length))
    return folders.length > 0 ? folders.sort((a, b) => b.length - a.length) : ['']
  }
}
