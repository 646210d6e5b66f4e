import {
  createRouter,
  type Environment,
  fileOf,
  loadEnvironment,
  loadModules,
  routeChain,
} from '@loadway/kernel'
import { type BaseLoader, LoadError } from '@loadway/loader'
import type { CompiledRoute, Router } from '@loadway/routing'
import { listAppFiles } from '../../project/app-files.ts'
import { createDiskLoader } from '../../analysis/disk-loader.ts'
import { problemOf } from '../problem.ts'
import type { Inspection, RouteSummary } from './inspect.ts'
import { readLiteralEnvironment } from './literal-environment.ts'

type Report = (part: Partial<Inspection>) => void

function plainSettings(environment: Environment): Environment {
  const { layoutNamespace, moduleNamespace, pluginNamespace, registeredModules, plugins } = environment
  const { errorViews, scriptExtension, compat, pathAliases, debug, handlers = {} } = environment
  const paths = Object.entries(handlers).map(([extension, path]) => [
    extension,
    typeof path === 'string' ? path : '',
  ])
  const namespaces = { layoutNamespace, moduleNamespace, pluginNamespace }
  const settings = {
    registeredModules,
    plugins,
    errorViews,
    scriptExtension,
    compat,
    pathAliases,
    npmPackages: environment.npmPackages,
    // Only the keys matter.
    importMetaEnv: Object.fromEntries(Object.keys(environment.importMetaEnv ?? {}).map((key) => [key, true])),
    debug: Boolean(debug),
  }
  return JSON.parse(JSON.stringify({ ...namespaces, ...settings, handlers: Object.fromEntries(paths) }))
}

/** Other load errors are found by reading the files, or concern what only the page supplies. */
function reportFailure(error: unknown, report: Report): void {
  if (error instanceof LoadError && error.code !== 'EVALUATION_FAILED') return
  report({ failure: error instanceof Error ? error.message : String(error) })
}

/** If the file cannot run here, its literal values have to do. */
async function startLoader(root: string, report: Report): Promise<[BaseLoader, Environment]> {
  const real = createDiskLoader(root)
  const runs = await real
    .load('environment.js')
    .then(Boolean, (error: unknown) => reportFailure(error, report))
  const literal = `module.exports = ${JSON.stringify(runs || (await readLiteralEnvironment(root)))}`
  const loader = runs ? real : createDiskLoader(root, { overlay: { 'environment.js': literal } })
  // An overriding handler loads as the settings are applied, and may need a browser too.
  const configure = loader.configure.bind(loader)
  loader.configure = (settings) => configure(settings).catch(() => {})
  return [loader, await loadEnvironment(loader)]
}

async function checkRouteFiles(root: string, loader: BaseLoader, report: Report): Promise<void> {
  const files = listAppFiles(root).filter((path) => /\.routes\.(json|ya?ml|xml)$/i.test(path))
  const outcomes = await Promise.allSettled(files.map((path) => loader.load(path)))
  const errors = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []))
  const mistakes = errors.filter((error) => error instanceof LoadError && error.code !== 'EVALUATION_FAILED')
  report({ problems: mistakes.map((error) => problemOf(error, '')) })
}

/** A route and those that it is within. A broken chain spoils only its own page. */
function chainOf(router: Router, route: CompiledRoute, report: Report): CompiledRoute[] {
  try {
    return routeChain(router, route)
  } catch (error) {
    reportFailure(error, report)
    return [route]
  }
}

async function runStart(root: string, report: Report): Promise<void> {
  const [loader, environment] = await startLoader(root, report)
  report({ environment: plainSettings(environment) })
  await checkRouteFiles(root, loader, report)

  const startFiles: string[] = []
  const bulkLoad = loader.bulkLoad.bind(loader)
  loader.bulkLoad = (paths) => {
    startFiles.push(...paths)
    return bulkLoad(paths)
  }
  const modules = await loadModules(loader, environment)
  const router = await createRouter(modules, environment)
  const routes = router.table.routes.map((route): RouteSummary => {
    const chain = chainOf(router, route, report)
    const layout = chain.findLast(({ metadata }) => metadata.layout != null)?.metadata.layout
    const files = [
      ...chain.map((level) => fileOf({ environment, modules }, level)),
      layout && `${environment.layoutNamespace}/${layout}.vue`,
    ]
    return { name: route.name, path: route.path, files: files.filter((file) => typeof file === 'string') }
  })
  report({ routes, startFiles })
}

/** Runs an app's start in this thread, and reports each finding as soon as it has it. */
export function inspectHere(root: string, report: Report): Promise<void> {
  return runStart(root, report).catch((error: unknown) => reportFailure(error, report))
}
