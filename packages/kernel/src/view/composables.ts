import { computed, type ComputedRef, getCurrentInstance, onScopeDispose } from 'vue'
import type { Application } from '../app/application.ts'
import type { CurrentRoute } from '../current-route.ts'
import type { Guard } from '../navigation/guards.ts'
import type { Flash } from './flashes.ts'
import type { Helpers } from './helper-types.ts'
import { injectApp } from './use-app.ts'

/** What `useNavigation()` gives: the `$…` helpers without their `$`, and the pending state as a ref. */
export interface Navigation {
  generatePath: Helpers['$generatePath']
  generateUrl: Helpers['$generateUrl']
  findRouteByName: Helpers['$findRouteByName']
  redirectTo: Helpers['$redirectTo']
  isSubmitting: Helpers['$isSubmitting']
  flash: Helpers['$flash']
  pending: ComputedRef<boolean>
}

/** The application of the component that is being set up. */
export function useApp(): Application {
  return injectApp()
}

/** The route of the page that shows. Reactive. */
export function useRoute(): CurrentRoute {
  return injectApp().route
}

/** The navigation helpers, for `<script setup>`. */
export function useNavigation(): Navigation {
  const app = injectApp()
  const helpers = app.vue.config.globalProperties
  return {
    generatePath: helpers.$generatePath,
    generateUrl: helpers.$generateUrl,
    findRouteByName: helpers.$findRouteByName,
    redirectTo: helpers.$redirectTo,
    isSubmitting: helpers.$isSubmitting,
    flash: helpers.$flash,
    pending: computed(() => app.pending),
  }
}

/** The flash messages of the page that shows: all, or those of one type. */
export function useFlashes(type?: string): ComputedRef<Flash[]> {
  const { flashes } = injectApp().stage
  return computed(() => flashes.get(type))
}

/** Adds a guard that is asked before a navigation takes the component's view away, for as long as the component lives. */
export function onBeforeLeave(guard: Guard): void {
  onScopeDispose(injectApp().stage.leaveGuards.add(guard, getCurrentInstance()))
}
