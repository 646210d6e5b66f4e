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

interface Entry {
  module: Module
  locales: string[]
  extension: string | undefined
  /** It has no pages, so its strings are there for others. */
  shared: boolean
}

function entryOf(module: Module, environment: Environment): Entry {
  return {
    module,
    locales: supportedLocalesOf(module),
    extension: extensionOf(module, environment),
    shared: module.routes().getFlattenedRoutes().length === 0 && !module.manifest.controllers?.length,
  }
}

/** Knows which packs exist. A file's name always comes from a manifest, never from the locale that was asked for. */
export class Catalogue {
  readonly defaultLocale: string
  readonly #entries: Entry[]
  readonly #locales: string[]

  constructor(modules: Module[], environment: Environment) {
    this.#entries = modules.map((module) => entryOf(module, environment))
    this.#locales = this.#entries.flatMap(({ locales }) => locales)
    const fallback = this.#locales.includes('en') ? 'en' : (this.#locales[0] ?? 'en')
    this.defaultLocale = environment.defaultLocale ?? fallback
    if (!isLocale(this.defaultLocale)) {
      throw new TypeError(
        `defaultLocale in environment.js is ${JSON.stringify(this.defaultLocale)}. Make it a language tag, such as 'en'.`,
      )
    }
  }

  /** The listed locale that serves this one: `fr` for `fr-CA`, say, and the default for one that nobody lists. */
  listedLocale(locale: string): string {
    return matchLocale(locale, this.#locales)[0] ?? this.defaultLocale
  }

  /**
   * The packs to load with a page, in order of lookup: its module's, and the shared ones. A page of no module, such
   * as the not-found page, gives no hint of where its layout's strings are, and so takes all.
   */
  nearPacks(locale: string, page: Module | undefined): PackAddress[] {
    const own = this.#entries.filter(({ module }) => module === page)
    const others = this.#entries.filter(({ module, shared }) => module !== page && (shared || !page))
    return this.#packsOf([...own, ...others], locale)
  }

  /** The packs of every other module, in order of lookup. */
  farPacks(locale: string, page: Module | undefined): PackAddress[] {
    const others = this.#entries.filter(({ module, shared }) => page && module !== page && !shared)
    return this.#packsOf(others, locale)
  }

  #packsOf(entries: Entry[], locale: string): PackAddress[] {
    return [...new Set([locale, this.defaultLocale])].flatMap((wanted, rank) =>
      entries.flatMap(({ module, locales, extension }) =>
        matchLocale(wanted, locales).map((listed) => ({
          path: `${module.map().languagePath()}/${listed}`,
          extension,
          fallback: rank > 0,
        })),
      ),
    )
  }
}
