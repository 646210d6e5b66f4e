import { fileOf, ownerOf, routeChain, targetOf } from '@loadway/kernel'
import { type CompiledRoute, didYouMean, InvalidRouteError } from '@loadway/routing'
import { findShadowedRoutes } from '@loadway/routing/shadowed-routes'
import type { InspectedApp } from '../analysis/inspect-app.ts'
import { manifestOf } from '../project/module-files.ts'
import { fullNameOf } from '../routes/describe-route.ts'
import { actionsOf } from './actions.ts'
import type { FileGraph } from './file-graph.ts'
import type { Findings, Place } from './findings.ts'
import { layoutPath, placeOfName } from './named-files.ts'
import { checkViewProps } from './view-props.ts'

/** Checks that each route can match, that something answers it, and that the answers fit their views. */
export class RouteChecker {
  readonly #app: InspectedApp
  readonly #graph: FileGraph
  readonly #findings: Findings

  constructor(app: InspectedApp, graph: FileGraph, findings: Findings) {
    this.#app = app
    this.#graph = graph
    this.#findings = findings
  }

  async run(): Promise<void> {
    const { router } = this.#app
    for (const route of router.table.routes) {
      await this.#checkTarget(route)
      this.#checkMetadata(route)
      this.#checkChain(route)
    }
    await this.#graph.run()
    for (const file of this.#graph.files.values()) checkViewProps(file, this.#graph, this.#findings)
    for (const { route, by } of findShadowedRoutes(router)) {
      this.#findings.error(
        this.placeOf(route),
        `The route "${fullNameOf(route)}" (${route.path}) can never match: "${fullNameOf(by)}" (${by.path}) comes first and takes its URLs. ` +
          'Put it earlier, raise its priority, or give the other a requirement.',
      )
    }
  }

  /** Where a route is defined: in its module's manifest, a route file or a controller. */
  placeOf(route: CompiledRoute): Place {
    const { root, environment, modules } = this.#app
    const module = ownerOf(modules, route)!
    const manifest = manifestOf(root, environment, module.registration)
    const others = [...this.#graph.files.keys()].filter(
      (path) => path.startsWith(`${module.path}/`) && !/\.vue$/i.test(path),
    )
    const routeFiles = others.filter((path) => /routes/i.test(path))
    const places = [manifest, ...routeFiles, ...others].map((filename) =>
      placeOfName(this.#graph, filename, route.route.getName()),
    )
    return places.find(({ line }) => line) ?? { filename: manifest }
  }

  #follow(route: CompiledRoute, request: string): string | undefined {
    const found = this.#graph.resolver.resolve(request)
    if (found.kind === 'missing') {
      this.#findings.error(
        this.placeOf(route),
        `The route "${route.name}" needs ${found.filename}. ${found.reason}`,
      )
    }
    if (found.kind !== 'file') return undefined
    this.#graph.add(found.filename)
    return found.filename
  }

  async #checkTarget(route: CompiledRoute): Promise<void> {
    const target = targetOf(route)
    if (!target) {
      const given = route.defaults._controller
      const problem =
        given == null
          ? 'has no controller'
          : `has the controller "${String(given)}", which is no logical name`
      // A route without a target is still of use for writing a URL that a server answers.
      this.#findings[given == null ? 'warn' : 'error'](
        this.placeOf(route),
        `The route "${route.name}" ${problem}. Write it as Module.Controller.action.`,
      )
      return
    }
    const request = fileOf(this.#app, route)
    const filename = request && this.#follow(route, request)
    if (!filename || target.kind !== 'action') return

    await this.#graph.run()
    const { actions, isComplete } = actionsOf(this.#graph, filename)
    if (actions.includes(target.action)) {
      if (/\bexports?\b/.test(this.#graph.files.get(filename)!.text)) return
      this.#findings.error(
        { filename },
        'It exports no controller. Write "module.exports = class …" or "export default class …".',
      )
    } else if (!this.#findings.hasErrorIn([filename]) || isComplete) {
      const short = (name: string): string => name.replace(/Action$/, '')
      const hint = didYouMean(short(target.action), actions.map(short)) || ` Add ${target.action}() to it.`
      this.#findings[isComplete ? 'error' : 'warn'](
        this.placeOf(route),
        `The route "${route.name}" needs the action "${short(target.action)}", and ${filename} has none.${hint}`,
      )
    }
  }

  #checkChain(route: CompiledRoute): void {
    // The outer route may belong to a module that did not load, which is reported already.
    if (this.#app.modules.length < this.#app.environment.registeredModules.length) return
    try {
      routeChain(this.#app.router, route)
    } catch (error) {
      if (!(error instanceof InvalidRouteError)) throw error
      this.#findings.error(this.placeOf(route), error.message)
    }
  }

  #checkMetadata(route: CompiledRoute): void {
    const { layout, guard, converters } = route.metadata
    if (typeof layout === 'string' && layout) this.#follow(route, layoutPath(this.#app.environment, layout))
    for (const path of [guard, Object.values(converters ?? {})].flat()) {
      if (typeof path === 'string') this.#follow(route, path)
    }
  }
}
