import { callWithErrorHandling, type ComponentPublicInstance } from 'vue'
import { KernelError } from '../errors/kernel-error.ts'

// Vue's own code for an error in `setup()`.
const SETUP_FUNCTION = 0

type DataFunction = ((this: ComponentPublicInstance, vm: ComponentPublicInstance) => object) & {
  guarded?: true
}

/** Guards a component that is being created against the two faults that Vue would answer with a blank or a broken page. */
export function checkComponent({ $options: options }: ComponentPublicInstance): void {
  const data = options.data as DataFunction | undefined
  // Vue lets an error in `data()` break off its patch half-way, so it is handled like one in `setup()`.
  if (typeof data === 'function' && !data.guarded) {
    const guarded: DataFunction = function (vm) {
      return callWithErrorHandling(() => data.call(this, vm), this.$, SETUP_FUNCTION) ?? {}
    }
    guarded.guarded = true
    options.data = guarded
  }
  if (options.template && !options.render) {
    throw new KernelError(
      'TEMPLATE_STRING',
      `${options.name ?? 'A component'} has a "template" string, which cannot render. Move it into a .vue file.`,
    )
  }
}
