/** Focuses any element without scrolling, so that the next Tab and a screen reader start there. */
export function moveFocus(element: HTMLElement): void {
  if (element.tabIndex < 0) {
    element.tabIndex = -1
    // It is no control, so a ring would only puzzle.
    element.style.outline = 'none'
  }
  element.focus({ preventScroll: true })
}

/** Moves focus into a new page, unless the page has placed it itself. */
export function focusPage(pane: HTMLElement): void {
  const active = document.activeElement
  if (active !== pane && pane.contains(active)) return
  for (const selector of ['[autofocus]', 'h1']) {
    const element = pane.querySelector<HTMLElement>(selector)
    if (element) moveFocus(element)
    // One that is hidden or disabled does not take focus.
    if (element === document.activeElement) return
  }
  moveFocus(pane)
}
