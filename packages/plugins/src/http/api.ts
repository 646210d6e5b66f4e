import type { Extension } from '@loadway/kernel'
import { RestClient } from './rest-client.ts'

/** Gives every component `$api`. */
export const api: Extension = ({ app, environment }) => {
  app.vue.config.globalProperties.$api = new RestClient(environment.apiPath)
}
