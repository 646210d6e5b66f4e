import { decodePath } from '@loadway/routing/url-encoding'

/** How far the view pane and each element around it are scrolled, outermost first. */
export type ScrollPositions = [left: number, top: number][]

// A view that fetches its own data reaches its height, and gets its anchors, some time after it is mounted.
const PATIENCE = 3000

// A layout may scroll an element of its own in place of the window.
function scrollersOf(element: Element | null | undefined): Element[] {
  if (!element) return []
  const { parentNode, parentElement } = element
  return [...scrollersOf(parentNode instanceof ShadowRoot ? parentNode.host : parentElement), element]
}

/** The present scroll positions around a pane. */
export function readScroll(pane: Element | null | undefined): ScrollPositions {
  return scrollersOf(pane).map((element) => [element.scrollLeft, element.scrollTop])
}

/** Scrolls to saved positions, or with none to the top. Tells whether the page was long enough. */
export function writeScroll(pane: Element | null | undefined, positions: ScrollPositions): boolean {
  const reached = scrollersOf(pane).map((element, depth) => {
    const [left, top] = positions[depth] ?? [0, 0]
    element.scrollTo({ left, top, behavior: 'instant' })
    return top - element.scrollTop < 1
  })
  return reached.every(Boolean)
}

/** The element that a fragment such as `#part` names, in the document or in the shadow root that `root` is in. */
export function findAnchor(fragment: string, root: Element): HTMLElement | undefined {
  const name = decodePath(fragment.slice(1))
  if (!name) return undefined
  const tree = root.getRootNode()
  const own = tree instanceof ShadowRoot ? tree.getElementById(name) : null
  return own ?? document.getElementById(name) ?? document.getElementsByName(name)[0]
}

/** Tries `scroll` on each frame until it succeeds, the user scrolls, or `isWanted` says that the page has gone. */
export function scrollWhenPossible(
  pane: Element | null,
  scroll: () => boolean,
  isWanted: () => boolean,
): void {
  const deadline = performance.now() + PATIENCE
  const attempt = (): void => {
    if (scroll() || performance.now() > deadline) return
    const left = String(readScroll(pane))
    requestAnimationFrame(() => {
      if (isWanted() && String(readScroll(pane)) === left) attempt()
    })
  }
  attempt()
}
