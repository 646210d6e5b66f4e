import type { Module } from '@loadway/kernel'
import { computed, shallowReactive } from 'vue'
import type { Catalogue } from './catalogue.ts'
import { type Dictionary, interpolate, type Variables } from './interpolate.ts'
import { isLocale } from './locales.ts'
import type { PackAddress, PackStore } from './pack-store.ts'

/** Looks up strings for the page that shows, in the active locale. All that it gives is reactive. */
export class Translator {
  readonly #catalogue: Catalogue
  readonly #store: PackStore
  readonly #warn: ((message: string) => void) | undefined
  readonly #state: { locale: string; page: Module | undefined }
  readonly #near = computed(() => this.#catalogue.nearPacks(this.#state.locale, this.#state.page))
  readonly #far = computed(() => this.#catalogue.farPacks(this.#state.locale, this.#state.page))
  /** The search through other modules' packs. A page starts one with the first id that its own packs lack. */
  #search: { packs: PackAddress[]; done: Promise<void> } | undefined
  /** The locale of the `setLocale` call that is under way. */
  #switch: { locale: string } | undefined

  /** `warn` hears of missing strings and variables. */
  constructor(catalogue: Catalogue, store: PackStore, warn?: (message: string) => void) {
    this.#catalogue = catalogue
    this.#store = store
    this.#warn = warn
    this.#state = shallowReactive({ locale: catalogue.defaultLocale, page: undefined })
  }

  get locale(): string {
    return this.#state.locale
  }

  /** The string of an id: in the active locale, else in the default one, else the id itself. */
  translate(id: string, variables?: Variables): string {
    const dictionary: Dictionary = {
      find: (key) => this.#find(key),
      report: (problem) => this.#warn?.(problem),
    }
    return id == null ? '' : interpolate(String(id), variables, dictionary)
  }

  /** Loads a locale's packs and then switches to it. Of calls that overlap, the last one wins. */
  async setLocale(locale: string): Promise<void> {
    if (!isLocale(locale)) {
      throw new TypeError(
        `Cannot switch to the locale ${JSON.stringify(locale)}. Use a language tag, such as 'fr-CA'.`,
      )
    }
    const attempt = (this.#switch = { locale })
    try {
      let page
      do {
        page = this.#state.page
        await Promise.all(this.#needed(locale, page).map((pack) => this.#store.load(pack)))
      } while (page !== this.#state.page)
      if (this.#switch === attempt) this.#state.locale = locale
    } finally {
      if (this.#switch === attempt) this.#switch = undefined
    }
  }

  /** Loads what a page needs, and gives the function that switches to it. `routeLocale` may be any text from a URL. */
  async prepare(page: Module | undefined, routeLocale: unknown): Promise<() => void> {
    const forced = routeLocale == null || isLocale(routeLocale) ? routeLocale : this.#catalogue.defaultLocale
    const upcoming = () => forced ?? this.#switch?.locale ?? this.locale
    let locale
    do {
      locale = upcoming()
      await this.#loadOrReport(this.#needed(locale, page))
    } while (locale !== upcoming())

    return () => {
      this.#state.page = page
      if (forced) {
        this.#switch = undefined
        this.#state.locale = forced
      } else if (locale !== this.locale) {
        // The locale changed while the action was still running.
        void this.#loadOrReport(this.#near.value)
      }
    }
  }

  // An app that has reached across modules once will do so again; loading ahead keeps ids from flashing up.
  #needed(locale: string, page: Module | undefined): PackAddress[] {
    const far = this.#search ? this.#catalogue.farPacks(locale, page) : []
    return [...this.#catalogue.nearPacks(locale, page), ...far]
  }

  // A page in the default language is of more use than an error page.
  async #loadOrReport(packs: PackAddress[]): Promise<void> {
    await Promise.all(packs.map((pack) => this.#store.load(pack).catch((error) => console.error(error))))
  }

  #lookUp(packs: PackAddress[], id: string): string | undefined {
    for (const pack of packs) {
      const text = this.#store.get(pack)?.get(id)
      if (text !== undefined) return text
    }
    return undefined
  }

  #find(id: string): string | undefined {
    const [near, far] = [this.#near.value, this.#far.value]
    const text = this.#lookUp(near, id)
    if (text === undefined && this.#search?.packs !== far) {
      this.#search = { packs: far, done: this.#loadOrReport(far) }
    }
    if (this.#warn) void this.#reportMiss(id, this.locale, [...near, ...far])
    return text ?? this.#lookUp(far, id)
  }

  async #reportMiss(id: string, locale: string, packs: PackAddress[]): Promise<void> {
    await this.#search?.done
    const found = packs.find((pack) => this.#store.get(pack)?.has(id))
    if (found && !found.fallback) return
    const shown = found ? `that of ${found.path}` : 'the id'
    this.#warn?.(`No string "${id}" for the locale ${locale}, so ${shown} shows. Add it to a language pack.`)
  }
}
