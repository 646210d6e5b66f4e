const SHEETS = 'link[rel=stylesheet],style[data-vite-dev-id]'

/** `addLink` and Vite's dev server mark theirs, and a build writes its own beside this script. */
function isOfPackage(node: Node): boolean {
  const sheet = node as Partial<HTMLLinkElement>
  if (!sheet.matches?.(SHEETS)) return false
  const folder = import.meta.url.replace(/[^/]*(?:\?.*)?$/, '')
  return sheet.matches('style,[data-loadway-package]') || sheet.href!.startsWith(folder)
}

/** The sheets of packages, which others put into `<head>` as they arrive. The app's own must follow them. */
export class PackageSheets {
  readonly #onAdded: () => void
  readonly #copies = new Map<Element, Element>()
  #observer: MutationObserver | undefined

  constructor(onAdded: () => void) {
    this.#onAdded = onAdded
  }

  /** The last of them in `<head>`, or in a shadow root, which gets a copy of each. From now on, more are reported. */
  lastIn(shadow: ShadowRoot | undefined): Element | undefined {
    if (!this.#observer && typeof MutationObserver !== 'undefined') {
      this.#observer = new MutationObserver((changes) => {
        if (changes.some(({ addedNodes }) => [...addedNodes].some(isOfPackage))) this.#onAdded()
      })
      this.#observer.observe(document.head, { childList: true })
    }
    const sheets = [...document.head.querySelectorAll(SHEETS)].filter(isOfPackage)
    if (!shadow) return sheets.at(-1)
    for (const sheet of sheets.filter((each) => !this.#copies.has(each)))
      this.#copies.set(sheet, shadow.appendChild(sheet.cloneNode(true) as Element))
    return [...this.#copies.values()].at(-1)
  }

  close(): void {
    this.#observer?.disconnect()
    this.#observer = undefined
    for (const copy of this.#copies.values()) copy.remove()
    this.#copies.clear()
  }
}
