import type { App } from 'vue'
import type { BaseLoader, Router } from './collaborators.ts'
import type { CurrentRoute } from './current-route.ts'
import type { Environment } from './environment.ts'

/** A running application. */
export interface Application {
  readonly router: Router
  readonly loader: BaseLoader
  readonly vue: App
  readonly environment: Environment
  /** The `flags` of environment.js by name; a list of names counts as `true` for each. */
  readonly flags: Record<string, unknown>
  /** The route of the page that shows. Reactive. */
  readonly route: CurrentRoute
  /** Whether a navigation is under way. Reactive. */
  readonly pending: boolean
  navigate(name: string, params?: Record<string, unknown>): Promise<void>
  reload(): Promise<void>
  beforeEach(guard: (to: CurrentRoute, from: CurrentRoute | undefined) => unknown): () => void
  destroy(): void
}
