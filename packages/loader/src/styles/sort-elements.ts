/** An element's place among the children as they are, and as they should be. */
type Places = [now: number, wanted: number]

/**
 * Brings elements into a parent, in the order `wanted`. A browser reads a moved sheet again, with its fonts and imports,
 * so those of `staying` are left in place where that is possible, the first ones before the others.
 */
export function sortElements(parent: ParentNode, wanted: Element[], staying: Iterable<Element>): void {
  const now = new Map([...parent.children].map((element, index) => [element, index]))
  const places = new Map(wanted.map((element, index) => [element, index]))
  const kept = new Map<Element, Places>()
  const fits = ([at, place]: Places): boolean => {
    for (const [otherAt, otherPlace] of kept.values()) if (otherAt < at !== otherPlace < place) return false
    return true
  }
  for (const element of staying) {
    const both: Places = [now.get(element) ?? -1, places.get(element) ?? -1]
    if (!both.includes(-1) && fits(both)) kept.set(element, both)
  }
  let next: Element | null = null
  for (const element of [...wanted].reverse()) {
    if (!kept.has(element)) parent.insertBefore(element, next)
    next = element
  }
}
