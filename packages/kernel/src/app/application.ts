import type { BaseLoader } from '@loadway/loader'
import type { Router } from '@loadway/routing'
import type { App, ComponentCustomProperties } from 'vue'
import type { CurrentRoute } from '../current-route.ts'
import type { Environment } from '../config/environment.ts'
import type { Guard } from '../navigation/guards.ts'
import type { Destination, RouteArguments } from '../route-map.ts'

/** The third argument of `navigate`. */
export interface NavigateOptions {
  /** Takes the place of the present history entry. */
  replace?: boolean
}

/** A running application. */
export interface Application {
  readonly router: Router
  readonly loader: BaseLoader
  readonly vue: App
  /** The app's client on `apiPath`, which components know as `$api`. */
  readonly api: ComponentCustomProperties['$api']
  readonly environment: Environment
  /** The `flags` of environment.js by name; a list of names counts as `true` for each. */
  readonly flags: Record<string, unknown>
  /** The route of the page that shows. Reactive. */
  readonly route: CurrentRoute
  /** Whether a navigation is under way. Reactive. */
  readonly pending: boolean

  /** Goes to a route or a path. Resolves when its page or error page shows, or a guard has refused. */
  navigate<Name extends Destination>(
    name: Name,
    ...rest: RouteArguments<Name, [options?: NavigateOptions]>
  ): Promise<void>
  /** The `href` of a route or a path, such as `#/blog`, or `/blog` with path URLs. */
  generateUrl<Name extends Destination>(
    name: Name,
    ...rest: RouteArguments<Name, [absolute?: boolean]>
  ): string
  /** Whether a form is being sent: any, or the one with this `id` or `name`. Reactive. */
  isSubmitting(form?: string): boolean
  /** Runs the current route again, always by GET. After a failed start, it starts again. */
  reload(): Promise<void>
  /** Adds a guard for every navigation. Gives the function that removes it. */
  beforeEach(guard: Guard): () => void
  /** Undoes all that `boot()` did. */
  destroy(): void

  /**
   * Resolves once no navigation is under way.
   * @internal
   */
  settled(): Promise<void>
  /**
   * Reads the manifests again, builds a new router and runs the route again.
   * @internal
   */
  reloadModules(): Promise<void>
}
