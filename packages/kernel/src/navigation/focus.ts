/** Focuses any element without scrolling, so that the next Tab and a screen reader start there. */
export function moveFocus(element: HTMLElement): void {
  if (element.tabIndex < 0) {
    element.tabIndex = -1
    // It is no control, so a ring would only puzzle.
    element.style.outline = 'none'
  }
  element.focus({ preventScroll: true })
}

/** The element that has focus, as seen from another. The document would name only the host of a shadow root. */
export function focusedBeside(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null
}

/** Moves focus into a new page, unless the page has placed it itself. */
export function focusPage(pane: HTMLElement): void {
  const active = focusedBeside(pane)
  if (active !== pane && pane.contains(active)) return
  for (const selector of ['[autofocus]', 'h1']) {
    const element = pane.querySelector<HTMLElement>(selector)
    if (element) moveFocus(element)
    // One that is hidden or disabled does not take focus.
    if (element && element === focusedBeside(pane)) return
  }
  moveFocus(pane)
}

/** The elements that had focus as inner views opened. When a dialog closes, focus belongs where it came from. */
export class Openers {
  #elements: Element[] = []

  add(opener: Element | null): void {
    this.#elements = this.#elements.filter((element) => element.isConnected && element !== opener)
    if (opener) this.#elements.push(opener)
  }

  /** Gives focus back to the latest that is still in a pane. Tells whether there was one. */
  refocus(pane: HTMLElement): boolean {
    const opener = this.#elements.findLast((element) => pane.contains(element)) as HTMLElement | undefined
    this.#elements = this.#elements.filter((element) => element !== opener)
    opener?.focus({ preventScroll: true })
    return opener === focusedBeside(pane)
  }
}
