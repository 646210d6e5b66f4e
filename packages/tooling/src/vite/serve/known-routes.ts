import { ResourceNotFoundError, Route, RouteCollection, Router } from '@loadway/routing'
import type { RouteSummary } from '../project/inspect.ts'
import { Project } from '../project/project.ts'

function routeOf({ path }: RouteSummary, index: number): Route {
  return new Route(`route${index}`, path)
}

/** The routes of a project's apps, to tell their addresses from those of a backend. */
export class KnownRoutes {
  readonly #root: string
  #router: Promise<Router | undefined> | undefined

  constructor(root: string) {
    this.#root = root
  }

  /** Where the routes cannot be learned, as in a build without its sources, any path may be one. */
  async has(path: string): Promise<boolean> {
    const router = await (this.#router ??= this.#read())
    return !(router?.resolve(path) instanceof ResourceNotFoundError)
  }

  /** Has them read again when they are next needed. */
  forget(): void {
    this.#router = undefined
  }

  async #read(): Promise<Router | undefined> {
    const { apps } = new Project(this.#root, { exclude: [], standalone: true })
    const inspections = await Promise.all(
      apps.filter((app) => app.hasEnvironment).map((app) => app.inspect()),
    )
    const routes = inspections.flatMap((inspection) => inspection.routes)
    return routes.length > 0 ? new Router(new RouteCollection('', routes.map(routeOf))) : undefined
  }
}
