import { watchEffect } from 'vue'
import { toLanguageTag } from './locales.ts'

const RIGHT_TO_LEFT = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa']

function directionOf(tag: string): string {
  try {
    return RIGHT_TO_LEFT.includes(new Intl.Locale(tag).maximize().script ?? '') ? 'rtl' : 'ltr'
  } catch {
    // Intl refuses some tags that BCP 47 allows, such as the private "x-pirate".
    return 'ltr'
  }
}

/** Keeps `lang` and `dir` of an element in step with a locale. Gives the function that puts the old ones back. */
export function markLanguage(element: Element, locale: () => string): () => void {
  const before = ['lang', 'dir'].map((name) => [name, element.getAttribute(name)] as const)
  const stop = watchEffect(() => {
    const tag = toLanguageTag(locale())
    element.setAttribute('lang', tag)
    element.setAttribute('dir', directionOf(tag))
  })
  return () => {
    stop()
    for (const [name, value] of before) {
      if (value === null) element.removeAttribute(name)
      else element.setAttribute(name, value)
    }
  }
}
