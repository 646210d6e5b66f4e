import type { AnyNode, CallExpression } from 'acorn'
import { MagicString } from 'magic-string'
import { parseAst } from 'vite'
import { walk } from './compile/syntax-tree.ts'

/**
 * What rewritten code calls, and what Prototype.js 1.7 does that makes it necessary. Its other replacements
 * (`map`, `find`, `some`, `every`, `reverse`, `Element`) behave as the originals do.
 */
const HELPERS = {
  // Its `Array.from` ignores iterators and the function that maps.
  __arrayFrom: `(items, map, self) {
    const list = items[Symbol.iterator] ? [...items] : [...Array(items.length ?? 0).keys()].map((index) => items[index])
    return map ? list.map((item, index) => map.call(self, item, index)) : list
  }`,
  // Its `Object.values` includes inherited properties.
  __objectValues: '(object) { return Object.keys(object).map((key) => object[key]) }',
  // Some copies of it delete an array's `entries`, and others make it return a copy.
  __withEntries: `(value) {
    return Array.isArray(value) ? { *entries() { for (const index of value.keys()) yield [index, value[index]] } } : value
  }`,
  // Its `remove` throws for a detached element, and its `scrollTo` scrolls the window.
  __withNative: `(value, name) {
    return value?.nodeType === 1 ? { [name]: Element.prototype[name].bind(value) } : value
  }`,
  // What it adds to arrays and strings is enumerable.
  __ownIfList: "(value) { return Array.isArray(value) || typeof value === 'string' ? { ...value } : value }",
  // Vue would take an attribute such as `visible` or `next` for a property, since elements now have such methods.
  __hasProperty: `(element, key) {
    if (!(key in element)) return false
    const added = Element.Methods && (Element.Methods.ByTag?.[element.tagName]?.[key] ?? Element.Methods[key])
    return !added?._methodized || added._methodized !== element[key]
  }`,
}

type Helper = keyof typeof HELPERS

const STATICS: Record<string, Helper | undefined> = {
  'Array.from': '__arrayFrom',
  'Object.values': '__objectValues',
}

const AFFECTED =
  /Array\.from\b|Object\.values\b|\.(?:entries|remove)\(\)|\.scrollTo\(|\bfor ?\((?:\w+ )?\w+ in\b/

/** The edits to one module. */
class Rewrite {
  readonly edited: MagicString
  readonly used = new Set<Helper>()
  readonly #code: string

  constructor(code: string) {
    this.#code = code
    this.edited = new MagicString(code)
  }

  visit(node: AnyNode): void {
    if (node.type === 'ForInStatement') this.#wrap(node.right, '__ownIfList')
    else if (node.type === 'CallExpression') this.#visitCall(node)
    else if (node.type === 'MemberExpression' && node.object.type === 'Identifier') {
      const helper = STATICS[this.#textOf(node)]
      if (helper) this.#replace(node, helper)
    } else if (node.type === 'BinaryExpression' && node.operator === 'in') {
      if (this.#textOf(node) === 'key in el') this.#replace(node, '__hasProperty', '(el, key)')
    }
  }

  #visitCall({ callee, arguments: given }: CallExpression): void {
    if (callee.type !== 'MemberExpression' || callee.computed || callee.object.type === 'Super') return
    const { object, property, optional } = callee
    const name = this.#textOf(property)
    if (name === 'entries' && given.length === 0) this.#wrap(object, '__withEntries')
    else if (name === 'scrollTo' || (name === 'remove' && given.length === 0))
      this.#wrap(object, '__withNative', `, '${name}'`)
    else return
    // The brackets end an optional chain, which has to go on.
    if (!optional && this.#textOf(object).includes('?.'))
      this.edited.appendLeft(this.#code.lastIndexOf('.', property.start), '?')
  }

  #textOf({ start, end }: AnyNode): string {
    return this.#code.slice(start, end)
  }

  #wrap({ start, end }: AnyNode, helper: Helper, more = ''): void {
    this.used.add(helper)
    this.edited.appendRight(start, ` ${helper}((`).prependLeft(end, `)${more})`)
  }

  #replace({ start, end }: AnyNode, helper: Helper, more = ''): void {
    this.used.add(helper)
    this.edited.update(start, end, helper + more)
  }
}

/**
 * Rewrites a module so that it works on a page whose scripts have replaced built-ins, without putting any of them
 * back. Gives `undefined` if it uses none of them.
 */
export function protectBuiltIns(code: string): MagicString | undefined {
  if (!AFFECTED.test(code)) return undefined
  const rewrite = new Rewrite(code)
  walk(parseAst(code) as AnyNode, (node) => rewrite.visit(node))
  for (const helper of rewrite.used) rewrite.edited.append(`\nfunction ${helper}${HELPERS[helper]}`)
  return rewrite.used.size > 0 ? rewrite.edited : undefined
}
