import type { Delivery } from './delivery.ts'
import { type DevSettings, DevSource } from './dev-source.ts'
import { HotUpdates } from './hot-updates.ts'

/** The delivery of the dev server. */
export function devDelivery(settings: DevSettings & Pick<Delivery, 'apps' | 'compiled'>): Delivery {
  return {
    ...settings,
    open: (basePath, options) => new DevSource(settings, basePath, options),
    extend: (source) => (host) => {
      if (!(source instanceof DevSource)) return
      const updates = new HotUpdates(host, source)
      source.onUpdate = (filenames) => updates.apply(filenames)
    },
  }
}
