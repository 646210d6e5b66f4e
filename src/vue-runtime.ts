import * as vue from 'vue'

/** The Vue that apps get. In Node and under a bundler, the host has chosen its build; dist/browser has a twin of this file. */
export function loadVue(_debug = false): Promise<object> {
  return Promise.resolve(vue)
}
