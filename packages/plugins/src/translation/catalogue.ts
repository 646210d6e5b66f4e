import type { Environment, Module } from '@loadway/kernel'
import { isLocale, matchLocale } from './locales.ts'
import type { PackAddress } from './pack-store.ts'

function supportedLocalesOf(module: Module): string[] {
  const locales: unknown = module.manifest.supportedLocales ?? []
  if (Array.isArray(locales) && locales.every(isLocale)) return locales
  throw new TypeError(
    `supportedLocales in the manifest of ${module.path} is ${JSON.stringify(locales)}. ` +
      "Make it a list of language tags, such as ['en', 'fr-CA'].",
  )
}

function extensionOf(module: Module, environment: Environment): string | undefined {
  const extension = module.manifest.languageExtension ?? environment.languageExtension
  if (extension === undefined || (typeof extension === 'string' && extension.startsWith('.')))
    return extension
  throw new TypeError(
    `languageExtension for ${module.path} is ${JSON.stringify(extension)}. Make it an extension, such as '.json'.`,
  )
}

/** Knows which packs exist. A file's name always comes from a manifest, never from the locale that was asked for. */
export class Catalogue {
  readonly defaultLocale: string
  readonly #modules: Map<Module, { locales: string[]; extension: string | undefined }>

  constructor(modules: Module[], environment: Environment) {
    this.#modules = new Map(
      modules.map((module) => [
        module,
        { locales: supportedLocalesOf(module), extension: extensionOf(module, environment) },
      ]),
    )
    const all = this.#allLocales()
    this.defaultLocale = environment.defaultLocale ?? (all.includes('en') ? 'en' : (all[0] ?? 'en'))
    if (!isLocale(this.defaultLocale)) {
      throw new TypeError(
        `defaultLocale in environment.js is ${JSON.stringify(this.defaultLocale)}. Make it a language tag, such as 'en'.`,
      )
    }
  }

  /** The language that a page in this locale is written in. */
  languageOf(locale: string): string {
    return matchLocale(locale, this.#allLocales()).length > 0 ? locale : this.defaultLocale
  }

  /** The packs that a page is sure to need, in order of lookup: its module's, and those of modules without routes. */
  nearPacks(locale: string, page: Module | undefined): PackAddress[] {
    const shared = [...this.#modules.keys()].filter((module) => !module.routes())
    return this.#packsOf(page ? [page, ...shared.filter((module) => module !== page)] : shared, locale)
  }

  /** The packs of every other module, in order of lookup. */
  farPacks(locale: string, page: Module | undefined): PackAddress[] {
    const others = [...this.#modules.keys()].filter((module) => module !== page && module.routes())
    return this.#packsOf(others, locale)
  }

  #allLocales(): string[] {
    return [...this.#modules.values()].flatMap(({ locales }) => locales)
  }

  #packsOf(modules: Module[], locale: string): PackAddress[] {
    return [...new Set([locale, this.defaultLocale])].flatMap((wanted, rank) =>
      modules.flatMap((module) => {
        const { locales = [], extension } = this.#modules.get(module) ?? {}
        const folder = module.map().languagePath()
        return matchLocale(wanted, locales).map((entry) => ({
          path: `${folder}/${entry}`,
          extension,
          fallback: rank > 0,
        }))
      }),
    )
  }
}
