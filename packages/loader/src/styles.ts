import type { Style } from './compiled-file.ts'

/** Puts a style sheet at the end of `<head>`. `urlOf` gives the URL of each file that it names. */
export function insertStyle(style: Style, filename: string, urlOf: (request: string) => string): Element {
  const element = document.createElement('style')
  element.dataset.loadway = filename
  element.nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? ''
  element.textContent = style.map((part, index) => (index % 2 ? urlOf(part) : part)).join('')
  return document.head.appendChild(element)
}
