// A navigation that is quicker than this feels instant, and a bar would only flicker.
const DELAY = 200
// It moves in steps, since drawing every frame takes time from the page that it waits for.
const STEP = 500

/** Shows a bar along the top of the window after a short delay. Gives the function that takes it away. */
export function startProgressBar(root: Element): () => void {
  const bar = document.createElement('div')
  let width = 0
  let timer = setTimeout(function grow() {
    if (!width) {
      bar.className = 'loadway-progress'
      bar.setAttribute('role', 'progressbar')
      bar.setAttribute('aria-label', 'Loading')
      bar.setAttribute('aria-live', 'polite')
      root.append(bar)
    }
    width += (90 - width) / 4
    // A content security policy forbids a style attribute, but not this property.
    bar.style.cssText = `position:fixed;top:0;left:0;z-index:2147483647;width:${width}%;height:3px;background:var(--loadway-progress,#2563eb)`
    timer = setTimeout(grow, STEP)
  }, DELAY)
  return () => {
    clearTimeout(timer)
    bar.remove()
  }
}
