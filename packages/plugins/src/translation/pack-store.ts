import { shallowReactive } from 'vue'
import { type LanguagePack, readLanguagePack } from './language-pack.ts'

/** What the store needs of a loader. */
export interface PackLoader {
  load(path: string): Promise<unknown>
}

/** A pack that a manifest promises. */
export interface PackAddress {
  /** Its loader path, without an extension. */
  path: string
  /** The extension, where the app has stated it. */
  extension?: string
  /** It is of the default locale, and stands in for the active one. */
  fallback?: boolean
}

// Besides a 404: a server that answers everything with index.html, and a bucket that hides what it lacks.
const ABSENT = ['NOT_FOUND', 'NOT_IN_BUILD', 'HTML_RESPONSE', 'UNAUTHORIZED']

/** Loads language packs and keeps them. Reading from it is reactive. */
export class PackStore {
  readonly #packs = shallowReactive(new Map<string, LanguagePack>())
  readonly #files = new Map<string, { extension: string; value: unknown }>()
  readonly #pending = new Map<string, Promise<void>>()
  readonly #loader: PackLoader
  #extensions: string[]

  constructor(loader: PackLoader, scriptExtension = '.js') {
    this.#loader = loader
    this.#extensions = [scriptExtension, '.js', '.json']
  }

  /** A pack, once it has loaded. */
  get({ path }: PackAddress): LanguagePack | undefined {
    return this.#packs.get(path)
  }

  /** Loads a pack. The loader keeps the file, so asking again is cheap, and sees a hot update. */
  load(address: PackAddress): Promise<void> {
    const { path } = address
    const pending = this.#pending.get(path) ?? this.#read(address).finally(() => this.#pending.delete(path))
    this.#pending.set(path, pending)
    return pending
  }

  async #read({ path, extension: stated }: PackAddress): Promise<void> {
    const known = this.#files.get(path)
    const fixed = stated ?? known?.extension
    const extensions = fixed ? [fixed] : [...new Set(this.#extensions)]
    let cause: unknown
    for (const extension of extensions) {
      const filename = path + extension
      try {
        const value = await this.#loader.load(filename)
        if (!known || known.value !== value) this.#packs.set(path, readLanguagePack(value, filename))
        this.#files.set(path, { extension, value })
        // An app tends to keep to one format, so only its first packs can cost a failed request.
        if (!fixed) this.#extensions = [...new Set([extension, ...this.#extensions])]
        return
      } catch (error) {
        const failure = error as { code?: string; filename?: string } | undefined
        if (failure?.filename !== filename || !ABSENT.includes(failure.code ?? '')) throw error
        cause ??= error
      }
    }
    throw new Error(
      `Cannot load the language pack ${path}${extensions.join(' or ')} [${(cause as { code: string }).code}]. ` +
        "Add the file, or take the locale out of the manifest's supportedLocales.",
      { cause },
    )
  }
}
