import type { ComponentPublicInstance } from 'vue'
import type { RouteParameters } from '../route-map.ts'
import type { RunningApplication } from '../app/running-application.ts'
import { checkComponent } from './component-checks.ts'
import { onBeforeLeave } from './composables.ts'
import type { Helpers } from './helper-types.ts'
import { followThrownRedirects } from './thrown-redirects.ts'
import { APP_KEY } from './use-app.ts'
import { ViewLink } from './view-link.ts'
import { ViewPane } from './view-pane.ts'

/** Gives the Vue app of an application its components and helpers. */
export function installHelpers(app: RunningApplication): void {
  const helpers: Helpers = {
    $getRoute: () => app.route,
    $generatePath: (name: string, params?: RouteParameters) => app.generatePath(name, params),
    $generateUrl: app.generateUrl.bind(app),
    $findRouteByName: (name) => app.router.find(name)?.route,
    $redirectTo: app.navigate.bind(app),
    $isPending: () => app.pending,
    $isSubmitting: app.isSubmitting.bind(app),
    $flash: (type, message) => app.stage.flashes.add([{ type, message }]),
    $flashes: (type) => app.stage.flashes.get(type),
    $flags: app.flags,
  }
  Object.assign(app.vue.config.globalProperties, helpers)
  followThrownRedirects(app)
  app.vue
    .provide(APP_KEY, app)
    .component('ViewPane', ViewPane)
    .component('ViewLink', ViewLink)
    .mixin({
      beforeCreate(this: ComponentPublicInstance) {
        checkComponent(this)
        const { beforeRouteLeave } = this.$options
        if (beforeRouteLeave) onBeforeLeave(beforeRouteLeave.bind(this))
      },
    })
}
