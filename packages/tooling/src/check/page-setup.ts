import type { Environment } from '@loadway/kernel'
import type { ImportMap } from '../project/import-map.ts'
import { Project } from '../vite/project/project.ts'
import { hintsOfRunningCode } from '../vite/project/running-code.ts'

/** What an app's pages and scripts give its loader, besides environment.js. */
export interface PageSetup {
  importMap: ImportMap
  /** Names given to `loader.define()`. */
  defined: string[]
  /** Extensions given to `loader.registerExtension()`. */
  extensions: string[]
}

/** Reads these from the text of pages and scripts, as a build does. */
export function readPageSetup(root: string, environment: Environment): PageSetup {
  const project = new Project(root, { exclude: [], standalone: true })
  const hints = hintsOfRunningCode(project, project.appOf('environment.js'), environment)
  return {
    importMap: project.packages.importMap,
    defined: hints.flatMap(({ defined }) => defined),
    extensions: hints.flatMap(({ extensions }) => extensions),
  }
}
