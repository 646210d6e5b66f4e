import { type Component, computed, h, onErrorCaptured, shallowRef, type VNode, watch } from 'vue'
import { isNotFound } from '../controller/results.ts'
import { declaredProps } from './declared-props.ts'
import { injectApp } from './use-app.ts'

/** An error whose `message` is for the app's authors, as that of a failed request is, has a `publicMessage`. */
function messageOf(error: unknown, isDebugging?: boolean): string {
  const { message, publicMessage } = (error ?? {}) as { message?: unknown; publicMessage?: unknown }
  return String((!isDebugging && publicMessage) || (message ?? error))
}

function renderBuiltIn(error: unknown, message: string, retry: () => void): VNode[] {
  if (isNotFound(error)) return [h('h1', 'Page not found'), h('p', message)]
  // Vue sets an object of styles through the DOM, which a content security policy allows.
  return [
    h('h1', 'This page could not be shown'),
    h('pre', { style: { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } }, message),
    h(
      'button',
      { type: 'button', style: { font: 'inherit', padding: '.4em 1em' }, onClick: retry },
      'Try again',
    ),
  ]
}

/** Shows a failure: with the app's own view if it has one that works, else with the built-in one. */
export const ErrorView: Component<{ error: unknown }> = {
  props: ['error'],
  async setup(props: { error: unknown }) {
    const app = injectApp()
    const missing = computed(() => isNotFound(props.error))
    const retry = (): Promise<void> => app.reload()
    const custom = shallowRef<Component>()
    const fallBack = (error: unknown): false => {
      app.stage.report(error)
      custom.value = undefined
      return false
    }
    onErrorCaptured(fallBack)

    async function loadCustom(): Promise<void> {
      const path = !app.crashed && app.environment.errorViews[missing.value ? 'notFound' : 'error']
      custom.value = undefined
      if (path)
        await app.loader.load<Component>(path).then((component) => (custom.value = component), fallBack)
    }
    // Under `<keep-alive>`, one instance shows every failure.
    watch(missing, loadCustom)
    await loadCustom()

    return () =>
      h(
        'div',
        {
          'data-loadway-error': missing.value ? 'not-found' : 'error',
          role: missing.value ? null : 'alert',
          style: custom.value ? null : { padding: '1rem' },
        },
        custom.value
          ? [h(custom.value, declaredProps(custom.value, { error: props.error, retry }))]
          : renderBuiltIn(props.error, messageOf(props.error, app.environment.debug), retry),
      )
  },
}
