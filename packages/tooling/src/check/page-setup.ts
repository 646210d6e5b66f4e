import type { ImportMap } from '../import-map.ts'
import { readHints } from '../vite/project/hints.ts'
import { Project } from '../vite/project/project.ts'

/** What an app's pages and scripts give its loader, besides environment.js. */
export interface PageSetup {
  importMap: ImportMap
  /** Names given to `loader.define()`. */
  defined: string[]
  /** Extensions given to `loader.registerExtension()`. */
  extensions: string[]
}

/** Reads these from the text of pages and scripts, as a build does. */
export function readPageSetup(root: string): PageSetup {
  const project = new Project(root, { exclude: [], standalone: true })
  const paths = [
    ...project.pages.map(({ path }) => path),
    ...project.files.filter((path) => /\.([cm]?[jt]s|vue)$/i.test(path)),
  ]
  const hints = paths.map((path) => readHints(project.peek(path)))
  return {
    importMap: project.packages.importMap,
    defined: hints.flatMap(({ defined }) => defined),
    extensions: hints.flatMap(({ extensions }) => extensions),
  }
}
