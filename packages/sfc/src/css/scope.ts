import { parseSelectors, printSelectors, pseudoOf } from './selectors.ts'
import {
  descendants,
  isDeclaration,
  isKeyframes,
  isRule,
  renameKeyframes,
  type CssBlock,
  type CssNode,
} from './tree.ts'

const VUE_PSEUDO = /(?::|::v-)(?:deep|slotted|global)\b/

/** Vue drops the `*` of `* + *` and of `* { a {} }`, and leaves no valid selector. It keeps one that is wrapped. */
export function protectUniversal(nodes: CssNode[]): void {
  for (const rule of descendants(nodes).filter(isRule)) {
    if (!rule.head.includes('*')) continue
    const lost = rule.children.some(isRule) ? /^\*(?:[>+~]|$)/ : /^\*[>+~]/
    const selectors = parseSelectors(rule.head)
    for (const parts of selectors) if (lost.test(parts.join(''))) parts[0] = ':where(*)'
    rule.head = printSelectors(selectors)
  }
}

/** Whether `scopeSheet` is sure to give what Vue's own compiler would. */
export function isEverydaySheet(nodes: CssNode[]): boolean {
  return descendants(nodes)
    .filter(isRule)
    .every((rule) => {
      const hasNested = descendants(rule.children).some(isRule)
      if (hasNested && (VUE_PSEUDO.test(rule.head) || /:(?:is|where)\(|\*(?!=)/.test(rule.head))) return false
      return isEverydayList(rule.head)
    })
}

function isEverydayList(text: string): boolean {
  return parseSelectors(text).every(
    (parts) =>
      parts.length > 0 &&
      (parts[0] !== '*' || /^(?:$|[:.#[])/.test(parts[1] ?? '')) &&
      parts.filter((part) => VUE_PSEUDO.test(part)).length < 2 &&
      parts.every(isEverydayPart),
  )
}

function isEverydayPart(part: string): boolean {
  const [name, argument] = pseudoOf(part)
  if (!name) return /^(?:[ >+~*&]$|[.#].|[[\w\u0080-\uffff])/.test(part)
  if (VUE_PSEUDO.test(argument ?? '')) return false
  if (name === ':is' || name === ':where') return isEverydayList(argument ?? '')
  if (!VUE_PSEUDO.test(name)) return true
  return (
    /^:(?:deep|slotted|global)$/.test(name) &&
    parseSelectors(argument ?? '').length === 1 &&
    isEverydayList(argument ?? '')
  )
}

/** Confines an everyday sheet to the elements that have the attribute `scopeId`. */
export function scopeSheet(nodes: CssNode[], scopeId: string): void {
  renameKeyframes(nodes, (name) => `${name}-${scopeId.replace('data-v-', '')}`)
  scopeRules(nodes, scopeId)
}

function scopeRules(nodes: CssNode[], scopeId: string): void {
  for (const node of nodes) {
    if (!node.children || isKeyframes(node)) continue
    if (isRule(node)) {
      // Nested selectors build on their parent's, so only the innermost ones take the attribute.
      if (node.children.some(isRule)) wrapDeclarations(node)
      else node.head = scopeList(node.head, scopeId)
    }
    scopeRules(node.children, scopeId)
  }
}

function wrapDeclarations(rule: CssBlock): void {
  for (const block of [rule, ...rule.children.filter((child) => !isRule(child))]) {
    const declarations = block.children?.filter(isDeclaration) ?? []
    if (!block.children || declarations.length === 0) continue
    const others = block.children.filter((child) => !isDeclaration(child))
    block.children = [{ head: '&', children: declarations, place: block.place }, ...others]
  }
}

function scopeList(text: string, scopeId: string): string {
  return printSelectors(parseSelectors(text).map((parts) => scopeSelector(parts, scopeId)))
}

/** The attribute goes after the last part that is neither a combinator nor a pseudo-class. */
function scopeSelector(selector: string[], scopeId: string): string[] {
  const parts = selector[0] === '*' ? selector.slice(1) : [...selector]
  let anchor = -1
  for (const [index, part] of parts.entries()) {
    const [name, argument = ''] = pseudoOf(part)
    if (name === ':global') return [argument]
    if (name === ':slotted') {
      parts[index] = scopeList(argument, `${scopeId}-s`)
      return parts
    }
    if (name === ':deep') {
      parts[index] = ` ${argument}`
      break
    }
    const isLastResort = part === '*' || name === ':is' || name === ':where'
    if (isLastResort ? anchor < 0 : !name && !' >+~'.includes(part)) anchor = index
  }
  const [name, argument = ''] = pseudoOf(parts[anchor] ?? '')
  if (name) parts[anchor] = `${name}(${scopeList(argument, scopeId)})`
  else parts.splice(anchor + 1, 0, `[${scopeId}]`)
  return parts
}
