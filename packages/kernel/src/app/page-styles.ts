import { watch } from 'vue'
import { fileOf } from '../controller/resolver.ts'
import type { RunningApplication } from './running-application.ts'

/** Tells the loader of each page that goes onto the app's stage, so that its styles overrule those of the others. */
export function followPageStyles(app: RunningApplication): void {
  const { loader, stage } = app
  loader.styles.hasStarted = () => app.started
  const arrange = (): void => {
    const views = stage.views.map(({ match, component }) => ({
      controller: match?.route && fileOf(app, match.route),
      component,
    }))
    loader.styles.arrange(stage.page.value.layout, views)
  }
  watch(stage.page, arrange, { flush: 'sync' })
}
