import type { Route } from '@loadway/routing'
import type { Application } from '../app/application.ts'
import type { CurrentRoute } from '../current-route.ts'
import type { Guard } from '../navigation/guards.ts'
import type { RouteArguments, RouteName } from '../route-map.ts'
import type { Flash } from './flashes.ts'

/** What every component of an app has on `this` and in its template. */
export interface Helpers {
  /** The route of the page that shows. Reactive. */
  $getRoute(): CurrentRoute
  /** A route's path with its defaults written out, and no `#`. */
  $generatePath<Name extends RouteName>(name: Name, ...rest: RouteArguments<Name>): string
  $generateUrl: Application['generateUrl']
  $findRouteByName(name: string): Route | undefined
  $redirectTo: Application['navigate']
  /** Whether a navigation is under way. Reactive. */
  $isPending(): boolean
  $isSubmitting: Application['isSubmitting']
  /** Adds a message for the next page. */
  $flash(type: string, message: string): void
  /** The flash messages of the page that shows: all, or those of one type. Reactive. */
  $flashes(type?: string): Flash[]
  $flags: Application['flags']
}

declare module 'vue' {
  interface ComponentCustomProperties extends Helpers {}
  interface ComponentCustomOptions {
    /** A guard that is asked before any navigation away, for as long as the component lives. */
    beforeRouteLeave?: Guard
  }
}
