import { addNames, createNamespace } from '@loadway/loader/link/namespace'
import type { VueChoice } from '../vue-runtime.ts'

/** Gives this bundle's own imports of Vue their values. scripts/build/late-vue.js writes it. */
declare function __bindVue(vue: object): void

interface BrowserVue extends Record<string, unknown> {
  /** Settles which build of Vue the page uses. The first call decides. scripts/build/browser-vue.js writes it. */
  __choose(debug: boolean, compat: boolean): Promise<object | undefined> | false
}

/**
 * The Vue that apps get. It is imported late, so that it downloads beside the app's files and not before them.
 * Without `choice`, it leaves the choice of its build open.
 */
export async function loadVue(choice?: VueChoice): Promise<object> {
  const vue = (await import('vue')) as unknown as BrowserVue
  // Only the migration build has a default export, and only a choice that has been made can have loaded it.
  const migration =
    (choice || vue.default) && (await vue.__choose(Boolean(choice?.debug), Boolean(choice?.compat)))
  __bindVue(vue)
  if (migration) return migration
  const namespace = createNamespace()
  addNames(namespace, vue)
  return namespace
}
