import type { Extension, ExtensionHost } from '@loadway/kernel'
import { compatUtils } from 'vue'
import { vue2Habits } from './vue2-habits.ts'

/** What Loadway's copy of Vue's migration build offers. */
export interface CompatMode {
  /** The constructor of Vue 2. */
  Vue: new (options?: object) => object
  /** Makes an app the one that `Vue` stands for, and adds the helpers of ElentraJS. */
  install(host: ExtensionHost): void
}

declare module 'vue' {
  /** It is `null` in all builds but the migration build. */
  export const compatUtils: { loadway?: CompatMode } | null
}

/** Present if the page runs Loadway's copy of the migration build. */
export function compatMode(): CompatMode | undefined {
  return compatUtils?.loadway
}

const install: Extension = (host) => {
  const mode = compatMode()
  if (mode) return host.environment.compat && mode.install(host)
  if (!host.environment.compat) return vue2Habits(host)
  throw new Error(
    "compat: 'elentrajs' needs Vue's migration build, and this page already runs another Vue. " +
      'Set the key in the environment.js of every app on the page.',
  )
}

const preload: Extension['preload'] = (_loader, { compat }) => {
  const Vue = compat && compatMode()?.Vue
  // A page that has a Vue of its own needs it.
  if (Vue && !('Vue' in globalThis)) Object.assign(globalThis, { Vue })
}

/** Runs Vue 2 code: all of it with `compat`, and otherwise a few habits. */
export const vue2: Extension = /* @__PURE__ */ Object.assign(install, { preload })
