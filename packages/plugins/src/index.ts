import type { Extension } from '@loadway/kernel'
import { appPlugins } from './app-plugins/app-plugins.ts'
import { api } from './http/api.ts'
import { translation } from './translation/translation.ts'
import { vue2 } from './vue2/vue2-extension.ts'

export { type Translation, useApi, useTranslation } from './composables.ts'
export { RestClient } from './http/rest-client.ts'
export type { RestResponse } from './http/rest-response.ts'

/** The stubs that every app runs; each loads its piece on first use. The app's own plugins come last, to find the rest in place. */
export const extensions: Extension[] = [api, translation, vue2, appPlugins]
