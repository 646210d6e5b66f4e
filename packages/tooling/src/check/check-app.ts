import {
  createRouter,
  type Environment,
  loadEnvironment,
  loadModules,
  type Module,
  targetOf,
} from '@loadway/kernel'
import { defaultEnvironment } from '@loadway/kernel/config/load-environment'
import { type BaseLoader, LoadError } from '@loadway/loader'
import { createInspectingLoader, type InspectedApp } from '../analysis/inspect-app.ts'
import { manifestOf } from '../project/module-files.ts'
import { checkAddedPackages } from '../packages/check-packages.ts'
import { withPageGlobals } from '../analysis/page-globals.ts'
import { areRouteTypesStale, ROUTES_FILE } from '../types/write-types.ts'
import { checkComponentHabits } from './component-habits.ts'
import { FileGraph } from './file-graph.ts'
import { type Finding, Findings } from './findings.ts'
import { followEnvironment, followLanguages, followPages, placeOfName } from './named-files.ts'
import { RouteChecker } from './route-checker.ts'
import { checkMention, findMentions } from './route-names.ts'
import type { SourceTree } from './source-tree.ts'

/** What `loadway check` found, and how far it got. */
export interface Report {
  findings: Finding[]
  files: number
  /** The files that went unchecked, since a handler of the app's own reads them. */
  skipped: string[]
  routes: number
  /** False when environment.js or a manifest did not load, so that some checks had to wait. */
  isComplete: boolean
}

/** One check of one app. */
class Checker {
  readonly #root: string
  readonly #loader: BaseLoader
  readonly #findings = new Findings()

  constructor(root: string) {
    this.#root = root
    this.#loader = createInspectingLoader(root)
  }

  async run(): Promise<Report> {
    const loaded = await withPageGlobals(() => loadEnvironment(this.#loader)).catch((error) =>
      this.#findings.failure(error, 'environment.js'),
    )
    const environment = loaded ?? defaultEnvironment()
    const graph = new FileGraph(this.#root, environment, this.#findings)
    if (!loaded) return this.#report(graph, 0, false)

    checkAddedPackages(this.#root, environment, this.#findings)
    graph.add('environment.js')
    await graph.run()
    followEnvironment(this.#root, environment, graph)
    const pages = await followPages(this.#root, environment, graph, this.#findings)
    await graph.run()

    const app = await withPageGlobals(() => this.#loadRoutes(environment, graph))
    checkComponentHabits(graph, environment, this.#findings)
    if (!app) return this.#report(graph, 0, false)
    const routes = new RouteChecker(app, graph, this.#findings)
    await routes.run()
    const isComplete = app.modules.length === environment.registeredModules.length
    if (isComplete) this.#checkNames(app, routes, [...pages, ...graph.files.values()])
    return this.#report(graph, app.router.table.routes.length, isComplete)
  }

  /** Loads each module apart, so that a broken one does not hide the mistakes of the others. */
  async #loadRoutes(environment: Environment, graph: FileGraph): Promise<InspectedApp | undefined> {
    const modules: Module[] = []
    for (const registration of environment.registeredModules) {
      const manifest = manifestOf(this.#root, environment, registration)
      try {
        const found = await loadModules(this.#loader, { ...environment, registeredModules: [registration] })
        await createRouter(found, environment)
        followLanguages(found[0]!, manifest, graph)
        modules.push(...found)
      } catch (error) {
        this.#noteFailure(error, manifest, graph)
      }
    }
    try {
      return {
        root: this.#root,
        loader: this.#loader,
        environment,
        modules,
        router: await createRouter(modules, environment),
      }
    } catch (error) {
      this.#findings.failure(error, 'environment.js')
      return undefined
    }
  }

  #noteFailure(error: unknown, manifest: string, graph: FileGraph): void {
    if (error instanceof LoadError) {
      // Reading the files has found most of these already, at the line that asks for the file.
      const suspects =
        error.chain.length === 1 && error.code === 'NOT_FOUND' ? ['environment.js'] : error.chain
      if (!this.#findings.hasErrorIn(suspects)) this.#findings.failure(error, manifest)
      return
    }
    const { message } = error as Error
    this.#findings.error(
      placeOfName(graph, manifest, /^Route "([^"]+)"/.exec(message)?.[1] ?? message),
      message,
    )
  }

  #checkNames({ router }: InspectedApp, routes: RouteChecker, trees: SourceTree[]): void {
    const redirects = router.table.routes.flatMap((route) => {
      const target = targetOf(route)
      return target?.kind === 'redirect' ? [{ name: target.to, place: routes.placeOf(route) }] : []
    })
    for (const mention of [...redirects, ...trees.flatMap(findMentions)])
      checkMention(mention, router, this.#findings)
    if (areRouteTypesStale(this.#root, router)) {
      this.#findings.warn(
        { filename: ROUTES_FILE },
        'The routes have changed since it was written. Run "loadway types".',
      )
    }
  }

  #report(graph: FileGraph, routes: number, isComplete: boolean): Report {
    return {
      findings: this.#findings.list(),
      files: graph.files.size,
      skipped: [...graph.skipped].sort(),
      routes,
      isComplete,
    }
  }
}

/** Checks an app. It runs environment.js and the manifests, and only reads the rest. */
export function checkApp(root: string): Promise<Report> {
  return new Checker(root).run()
}
