import { type ObjectDirective, watchEffect } from 'vue'
import type { Variables } from './interpolate.ts'

interface Translated {
  stop(): void
  /** For each text node or field: the text that Vue rendered, and the translation that stands in its place. */
  texts: Map<Node, { source: string; shown: string }>
}

function read(node: Node): string {
  return (node instanceof Element ? node.getAttribute('placeholder') : node.nodeValue) ?? ''
}

function write(node: Node, text: string): void {
  if (node instanceof Element) node.setAttribute('placeholder', text)
  else node.nodeValue = text
}

/** `v-i18n`: translates an element's text, or a field's placeholder. It only ever writes text. */
export function createI18nDirective(
  translate: (id: string, variables: Variables) => string,
): ObjectDirective<Element, Variables> {
  const elements = new WeakMap<Element, Translated>()

  // The element's own text; where it has none, that of its children. So an icon beside a label is left alone.
  function nodesOf(element: Element): Node[] {
    if (element.matches('input, textarea')) return [element]
    const own = [...element.childNodes].filter(
      (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
    )
    if (own.length > 0) return own
    return [...element.children].filter((child) => !elements.has(child)).flatMap(nodesOf)
  }

  function start(element: Element, { value: variables }: { value: Variables }): void {
    elements.get(element)?.stop()
    const previous = elements.get(element)?.texts
    const texts: Translated['texts'] = new Map()
    const stop = watchEffect(() => {
      for (const node of nodesOf(element)) {
        const current = read(node)
        const last = texts.get(node) ?? previous?.get(node)
        const source = last?.shown === current ? last.source : current
        const shown = source.replace(/\S(?:[^]*\S)?/, (id) => translate(id, variables))
        texts.set(node, { source, shown })
        if (shown !== current) write(node, shown)
      }
    })
    elements.set(element, { stop, texts })
  }

  return {
    beforeMount: start,
    updated: start,
    beforeUnmount: (element) => elements.get(element)?.stop(),
  }
}
