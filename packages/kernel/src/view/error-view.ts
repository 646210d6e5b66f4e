import { type Component, h, onErrorCaptured, shallowRef, type VNode } from 'vue'
import { isNotFound } from '../controller/results.ts'
import { declaredProps } from './declared-props.ts'
import { injectApp } from './use-app.ts'

function renderBuiltIn(error: unknown, retry: () => void): VNode[] {
  const message = (error as Error | undefined)?.message ?? String(error)
  if (isNotFound(error)) return [h('h1', 'Page not found'), h('p', message)]
  // Vue sets an object of styles through the DOM, which a content security policy allows.
  return [
    h('h1', 'This page could not be shown'),
    h('pre', { style: { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' } }, String(message)),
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
    const missing = isNotFound(props.error)
    const path = !app.crashed && app.environment.errorViews[missing ? 'notFound' : 'error']
    const retry = (): Promise<void> => app.reload()
    const custom = shallowRef<Component>()
    const fallBack = (error: unknown): false => {
      app.stage.report(error)
      custom.value = undefined
      return false
    }
    onErrorCaptured(fallBack)
    if (path) await app.loader.load<Component>(path).then((component) => (custom.value = component), fallBack)

    return () =>
      h(
        'div',
        {
          'data-loadway-error': missing ? 'not-found' : 'error',
          role: missing ? null : 'alert',
          style: custom.value ? null : { padding: '1rem' },
        },
        custom.value
          ? [h(custom.value, declaredProps(custom.value, { error: props.error, retry }))]
          : renderBuiltIn(props.error, retry),
      )
  },
}
