/** The JSON of a `<script type="importmap">`. */
export interface ImportMapJson {
  imports?: Record<string, unknown>
  scopes?: Record<string, Record<string, unknown>>
  integrity?: Record<string, unknown>
}

/** Addresses by specifier. A specifier that ends in `/` is a prefix. */
type Specifiers = Map<string, string>

/** A specifier or an address as an absolute URL; `undefined` for a bare name. */
function asUrl(text: string, base: string): string | undefined {
  try {
    return /^(?:\.{0,2}\/|[a-z][\w+.-]*:)/i.test(text) ? new URL(text, base).href : undefined
  } catch {
    return undefined
  }
}

/** A URL or a name, and then each of its prefixes that ends in `/`, the longest first. */
function* prefixesOf(text: string): Generator<string> {
  yield text
  for (let end = text.length - 1; end-- > 0;) if (text[end] === '/') yield text.slice(0, end + 1)
}

function match(specifiers: Specifiers | undefined, specifier: string): string | undefined {
  for (const prefix of specifiers?.size ? prefixesOf(specifier) : []) {
    const address = specifiers!.get(prefix)
    if (address) return address + specifier.slice(prefix.length)
  }
  return undefined
}

/** Import maps, merged and applied as the HTML standard says: a page offers no way to ask on behalf of another file. */
export class ImportMaps {
  readonly #base: string
  readonly #imports: Specifiers = new Map()
  readonly #scopes = new Map<string, Specifiers>()
  readonly #integrity = new Map<string, string>()
  readonly #seen = new WeakSet<Element>()

  /** `base` is the URL of the page. */
  constructor(base: string) {
    this.#base = base
  }

  /** Adds a map. What an earlier one says stays. */
  add({ imports, scopes, integrity }: ImportMapJson): void {
    this.#addSpecifiers(this.#imports, imports)
    for (const [prefix, entries] of Object.entries(scopes ?? {})) {
      const scope = new URL(prefix, this.#base).href
      if (!this.#scopes.has(scope)) this.#scopes.set(scope, new Map())
      this.#addSpecifiers(this.#scopes.get(scope)!, entries)
    }
    for (const [address, hash] of Object.entries(integrity ?? {})) {
      const url = asUrl(address, this.#base)
      if (url && typeof hash === 'string' && !this.#integrity.has(url)) this.#integrity.set(url, hash)
    }
  }

  /** Adds the maps that have come into the page since the last call. */
  readPage(): this {
    for (const script of globalThis.document?.scripts ?? []) {
      if (script.type !== 'importmap' || this.#seen.has(script)) continue
      this.#seen.add(script)
      try {
        this.add(JSON.parse(script.textContent) as ImportMapJson)
      } catch {
        // The browser has already reported the broken map, and ignores it too.
      }
    }
    return this
  }

  /** The URL that a bare name or an absolute URL is mapped to, for the module at the URL `importer`. */
  resolve(specifier: string, importer?: string): string | undefined {
    for (const scope of importer && this.#scopes.size > 0 ? prefixesOf(importer) : []) {
      const address = match(this.#scopes.get(scope), specifier)
      if (address) return address
    }
    return match(this.#imports, specifier)
  }

  /** The hash that the file at a URL must have. */
  integrityOf(url: string): string | undefined {
    return this.#integrity.get(url)
  }

  #addSpecifiers(specifiers: Specifiers, entries: ImportMapJson['imports']): void {
    for (const [key, address] of Object.entries(entries ?? {})) {
      const specifier = asUrl(key, this.#base) ?? key
      const url = typeof address === 'string' ? asUrl(address, this.#base) : undefined
      if (url && !specifiers.has(specifier)) specifiers.set(specifier, url)
    }
  }
}
