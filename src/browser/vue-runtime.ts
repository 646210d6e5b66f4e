/** Gives this bundle's own imports of Vue their values. scripts/build/late-vue.js writes it. */
declare function __bindVue(vue: object): void

interface BrowserVue {
  /** Settles which build of Vue the page uses. The first call decides. scripts/build/browser-vue.js writes it. */
  __choose(debug: boolean): Promise<void>
}

/**
 * The Vue that apps get. It is imported late, so that it downloads beside the app's files and not before them.
 * Without `debug`, it leaves the choice of its build open.
 */
export async function loadVue(debug?: boolean): Promise<object> {
  const vue = (await import('vue')) as unknown as BrowserVue
  if (debug !== undefined) await vue.__choose(debug)
  __bindVue(vue)
  return vue
}
