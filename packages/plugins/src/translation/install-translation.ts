import type { ExtensionHost } from '@loadway/kernel'
import { warnOnce } from '../warn-once.ts'
import { Catalogue } from './catalogue.ts'
import { createI18nDirective } from './i18n-directive.ts'
import type { Variables } from './interpolate.ts'
import { markLanguage } from './mark-language.ts'
import { PackStore } from './pack-store.ts'
import { Translator } from './translator.ts'

/** Gives an app its translator: the `$…` helpers, `v-i18n`, and the packs of each page. */
export function installTranslation(host: ExtensionHost): void {
  const { app, environment } = host
  const catalogue = new Catalogue(host.modules, environment)
  const store = new PackStore(app.loader, environment.scriptExtension)
  const translator = new Translator(catalogue, store, app.flags['i18n-warnings'] ? warnOnce() : undefined)
  const translate = (id: string, variables?: Variables) => translator.translate(id, variables)

  app.vue.directive('i18n', createI18nDirective(translate))
  Object.assign(app.vue.config.globalProperties, {
    $translate: translate,
    $getLocale: () => translator.locale,
    async $setLocale(locale: string) {
      await translator.setLocale(locale)
      // A route's requirement knows the listed locales, and would refuse a browser's "fr-CA".
      host.carryLocale(catalogue.listedLocale(translator.locale))
    },
  })
  host.carryLocale(catalogue.defaultLocale)
  host.beforeRender((route, module) => translator.prepare(module, route.getParameter('_locale')))
  host.onDestroy(markLanguage(host.root, () => catalogue.listedLocale(translator.locale)))
}
