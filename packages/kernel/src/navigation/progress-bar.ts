// A navigation that is quicker than this feels instant, and a bar would only flicker.
const DELAY = 200

/** Shows a bar along the top of the window after a short delay. Gives the function that takes it away. */
export function startProgressBar(root: Element): () => void {
  let bar: HTMLElement | undefined
  const timer = setTimeout(() => {
    bar = root.appendChild(document.createElement('div'))
    bar.className = 'loadway-progress'
    bar.setAttribute('role', 'progressbar')
    bar.setAttribute('aria-label', 'Loading')
    bar.setAttribute('aria-live', 'polite')
    // A content security policy forbids a style attribute, but not this property.
    bar.style.cssText =
      'position:fixed;top:0;left:0;z-index:2147483647;width:90%;height:3px;transform-origin:0;background:var(--loadway-progress,#2563eb)'
    // A transform needs no layout, so the bar takes no time from the page that it waits for.
    bar.animate?.(
      { transform: ['scaleX(.1)', 'none'] },
      { duration: 10_000, easing: 'cubic-bezier(0,.8,.2,1)' },
    )
  }, DELAY)
  return () => {
    clearTimeout(timer)
    bar?.remove()
  }
}
