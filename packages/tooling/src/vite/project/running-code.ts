import type { Environment } from '@loadway/kernel'
import { scanScript } from '@loadway/loader/compile/scanner'
import { RequestResolver } from '../../analysis/request-resolver.ts'
import { reach } from '../build/plan-chunks.ts'
import { filesNamedBy } from '../build/start-files.ts'
import type { App } from './app.ts'
import { COMPILED, isVendored } from './file-kinds.ts'
import { type Hints, readHints } from './hints.ts'
import { localPath } from './page.ts'
import type { Project } from './project.ts'

/** The files that routes and pages may ask for by a short name: controllers, components and layouts. */
function conventionalFiles({ files }: Project, app: App, environment: Environment): string[] {
  const { moduleNamespace, layoutNamespace, registeredModules } = environment
  const folders = [layoutNamespace, ...registeredModules.map(({ name }) => `${moduleNamespace}/${name}`)]
  return files.filter(
    (path) =>
      /\/Controller\/|\.vue$/.test(path) &&
      folders.some((folder) => path.startsWith(`${app.pathOf(folder)}/`)),
  )
}

/**
 * The hints of the code that an app runs: its pages' scripts, what its settings name, and all that these lead to.
 * Any other file may be a leftover, and what it would tell a loader must not count.
 */
export function hintsOfRunningCode(project: Project, app: App, environment: Environment): Hints[] {
  const { scriptExtension, pathAliases, npmPackages } = environment
  const resolver = new RequestResolver(app.root, {
    scriptExtension,
    pathAliases,
    npmPackages,
    importMap: app.packages.importMap,
  })
  const pathsOf = (request: string, from = ''): string[] => {
    const found = resolver.resolve(request, from)
    if (found.kind === 'package') return [localPath(found.address ?? '', '') ?? []].flat()
    return found.kind === 'file' && !found.query ? [app.pathOf(found.filename)] : []
  }
  const hints: Hints[] = []
  const visit = (text: string, path: string): string[] => {
    const found = readHints(text)
    hints.push(found)
    const requests = [
      ...scanScript(text).map(({ request }) => request),
      ...found.loaded,
      ...lazyImportsOf(text),
    ]
    return requests.flatMap((request) => pathsOf(request, app.filenameOf(path)))
  }

  const named = ['environment.js', ...filesNamedBy(environment).flatMap(({ requests }) => requests)]
  const ofPages = project.pages.flatMap((page) => [
    ...page.scriptFiles('').filter((path) => !isVendored(path)),
    ...[...page.inlineScripts('module'), ...page.inlineScripts('')].flatMap((text) => visit(text, page.path)),
  ])
  const starts = [
    ...ofPages,
    ...project.pageScripts,
    ...named.flatMap((request) => pathsOf(request)),
    ...conventionalFiles(project, app, environment),
  ]
  reach(starts, (path) => (COMPILED.test(path) ? visit(project.peek(path), path) : []))
  return hints
}

function lazyImportsOf(text: string): string[] {
  return [...text.matchAll(/\bimport\(\s*['"]([^'"]+)['"]/g)].map(([, request]) => request!)
}
