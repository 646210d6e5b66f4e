import { computed, type ComponentCustomProperties, type ComputedRef, getCurrentInstance } from 'vue'
import type { RestClient } from './http/rest-client.ts'

declare module 'vue' {
  interface ComponentCustomProperties {
    /** The app's client on `apiPath`. */
    $api: RestClient
    /** The string of an id: in the active locale, else in the default one, else the id itself. */
    $translate: (id: string, variables?: object | null) => string
    /** Loads a locale's packs, and then updates the page in place. */
    $setLocale: (locale: string) => Promise<void>
    /** The active locale. Reactive. */
    $getLocale: () => string
  }
}

/** What `useTranslation` gives. */
export interface Translation {
  translate: ComponentCustomProperties['$translate']
  setLocale: ComponentCustomProperties['$setLocale']
  locale: ComputedRef<string>
}

function helpers(composable: string): ComponentCustomProperties {
  const found = getCurrentInstance()?.appContext.config.globalProperties
  if (found?.$api) return found
  throw new Error(`Call ${composable}() in the setup of a component of a Loadway app.`)
}

/** `$api`, for `<script setup>`. */
export function useApi(): RestClient {
  return helpers('useApi').$api
}

/** `$translate`, `$setLocale` and the active locale, for `<script setup>`. */
export function useTranslation(): Translation {
  const { $translate, $setLocale, $getLocale } = helpers('useTranslation')
  return { translate: $translate, setLocale: $setLocale, locale: computed($getLocale) }
}
