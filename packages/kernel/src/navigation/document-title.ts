/** Lends the document a route's title, and gives it back its own. */
export class DocumentTitle {
  /** The document's own title, while a route's stands in its place. */
  #own: string | undefined
  #lent: string | undefined

  /** With no title, the document's own comes back. */
  set(title: unknown): void {
    const text = title ?? this.#own
    this.#own = title == null ? undefined : (this.#own ?? document.title)
    if (text != null) document.title = String(text)
    this.#lent = document.title
  }

  /** Gives the title back, unless another page has since set its own. */
  release(): void {
    if (document.title === this.#lent) this.set(undefined)
  }
}
