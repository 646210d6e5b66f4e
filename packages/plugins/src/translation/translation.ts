import type { Extension } from '@loadway/kernel'

/** Loads the translator for an app that has languages. Any other app gets helpers that show ids as they are. */
export const translation: Extension = async (host) => {
  const { app, environment, modules } = host
  if (
    environment.compat ||
    app.flags['i18n-warnings'] ||
    modules.some((module) => module.manifest.supportedLocales)
  ) {
    return (await import('./install-translation.ts')).installTranslation(host)
  }
  Object.assign(app.vue.directive('i18n', {}).config.globalProperties, {
    $translate: (id: string) => id,
    $getLocale: () => environment.defaultLocale ?? 'en',
    $setLocale: async (locale: string) => host.carryLocale(locale),
  })
}
