import { type Component, h, inject, onErrorCaptured, onMounted, provide, Suspense } from 'vue'
import type { View } from '../controller/results.ts'
import { KernelError } from '../kernel-error.ts'
import { injectApp } from './use-app.ts'

const INSIDE_PANE = 'loadway.pane'

/** Holds one view for its whole life, so that a failure is never laid on the page that came after it. */
const ViewHolder: Component<{ view: View | undefined }> = {
  props: ['view'],
  setup({ view }: { view: View | undefined }) {
    const { stage } = injectApp()
    onMounted(() => stage.viewMounted(view))
    onErrorCaptured((error, _instance, info) => stage.viewFailed(view, error, info))
    return () => view && h(view.component, { ...view.props })
  },
}

/** `<view-pane>`: the place in a layout where the page shows. */
export const ViewPane: Component = {
  name: 'ViewPane',
  setup() {
    const { stage } = injectApp()
    if (inject(INSIDE_PANE, null) === stage) {
      throw new KernelError(
        'MISUSE',
        'A page holds a <view-pane>, and so would hold itself. Only a layout may have one.',
      )
    }
    provide(INSIDE_PANE, stage)
    let shown: View | undefined
    let key = 0
    return () => {
      const { view } = stage.page.value
      if (view !== shown) key++
      shown = view
      // Suspense keeps the old page in place while a view with an async `setup` gets ready.
      return h(
        'div',
        { class: 'view-pane' },
        h(Suspense, null, { default: () => h(ViewHolder, { key, view }) }),
      )
    }
  },
}
