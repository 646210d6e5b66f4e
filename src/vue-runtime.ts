import type { Environment } from '@loadway/kernel'
import * as vue from 'vue'

/** The settings that decide which build of Vue a page runs. */
export type VueChoice = Pick<Environment, 'debug' | 'compat'>

interface SwitchableVue {
  /** Points the library's own imports at one build of Vue. scripts/build/switchable-vue.js writes it. */
  __switchTo?(compat: boolean): Promise<object>
}

let chosen: Promise<object> | undefined

const switchTo = (compat: boolean): Promise<object> =>
  Reflect.get(vue as SwitchableVue, '__switchTo')?.(compat) ?? Promise.resolve(vue)

/**
 * The Vue that apps get, in Node and under a bundler. The first `choice` decides for the page, and the host decides
 * on the development build. dist/browser has a twin of this file.
 */
export function loadVue(choice?: VueChoice): Promise<object> {
  if (choice) chosen ??= switchTo(Boolean(choice.compat))
  return chosen ?? switchTo(false)
}

/** Chooses anew. It is for tests, where one app follows another in the same page. */
export function replaceVue({ compat }: VueChoice): Promise<object> {
  return (chosen = switchTo(Boolean(compat)))
}
