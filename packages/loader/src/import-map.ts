function keysOf(script: Element): string[] {
  try {
    return Object.keys((JSON.parse(script.textContent) as { imports?: object }).imports ?? {})
  } catch {
    // The browser has already reported the broken map, and ignores it too.
    return []
  }
}

/** The names in the page's import maps. */
export class ImportMap {
  readonly #keys = new WeakMap<Element, string[]>()

  /** Whether a native `import(name)` resolves through a map. */
  has(name: string): boolean {
    if (typeof document === 'undefined') return false
    return [...document.querySelectorAll('script[type=importmap]')].some((script) => {
      if (!this.#keys.has(script)) this.#keys.set(script, keysOf(script))
      return this.#keys.get(script)!.some((key) => (key.endsWith('/') ? name.startsWith(key) : name === key))
    })
  }
}
