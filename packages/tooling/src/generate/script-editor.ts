import type { ESTree } from 'vite'
import { nameOf, parseScript, stringOf, unwrap } from '../analysis/syntax.ts'

/** Where a new item goes in a list. */
export type End = 'first' | 'last'

type List = ESTree.ArrayExpression | ESTree.ObjectExpression

/** Finds literals in a user's script and adds to them, in the script's own style. It changes no other character. */
export class ScriptEditor {
  readonly #text: string
  readonly #body: ESTree.Program['body']
  readonly #comments: ESTree.Span[]

  constructor(text: string, typescript: boolean) {
    const { program, comments, errors } = parseScript(text, typescript)
    this.#text = text
    this.#body = errors.length > 0 ? [] : program.body
    this.#comments = comments
  }

  /** The object literal that the script exports, if it is one. */
  exported(): ESTree.ObjectExpression | undefined {
    const values = this.#body.flatMap((statement): ESTree.Node[] => {
      if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration]
      if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
        return []
      return this.sourceOf(statement.expression.left) === 'module.exports' ? [statement.expression.right] : []
    })
    const value = this.follow(values.at(-1))
    return value?.type === 'ObjectExpression' ? value : undefined
  }

  /** The expression behind a top-level variable or an `Object.freeze()`. */
  follow(wrapped: ESTree.Node | null | undefined, depth = 0): ESTree.Node | undefined {
    if (!wrapped || depth > 20) return undefined
    const node = unwrap(wrapped)
    if (node.type === 'CallExpression' && this.sourceOf(node.callee) === 'Object.freeze') {
      return this.follow(node.arguments[0], depth + 1)
    }
    if (node.type !== 'Identifier') return node
    const declared = this.#body
      .flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
      .find(({ id }) => nameOf(id) === node.name)
    return declared ? this.follow(declared.init, depth + 1) : node
  }

  /** The value of an object's property. */
  property(object: ESTree.ObjectExpression, name: string): ESTree.Node | undefined {
    const found = object.properties.findLast((property) => nameOf(property) === name)
    return found?.type === 'Property' ? this.follow(found.value) : undefined
  }

  sourceOf(node: ESTree.Span): string {
    return this.#text.slice(node.start, node.end)
  }

  /** The script with one more item in a list. The item's strings are in single quotes, and hold none. */
  withItem(list: List, item: string, end: End = 'last'): string {
    const items: ESTree.Span[] =
      list.type === 'ArrayExpression' ? list.elements.filter((node) => node !== null) : list.properties
    const code = this.#usesDoubleQuotes() ? item.replaceAll("'", '"') : item
    const [first, last] = [items[0], items.at(-1)]
    if (!first || !last) return this.#insert([list.start + 1, this.#onlyItem(list, code)])

    const onOwnLines = this.#text.slice(list.start, first.start).includes('\n')
    const separator = onOwnLines ? this.#newline() + this.#indentAt(first.start) : ' '
    if (end === 'first') {
      // A comment above the first item is about that item, and stays with it.
      const lineEnd = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(this.#text.slice(list.start + 1, first.start))
      return lineEnd
        ? this.#insert([list.start + 1 + lineEnd[0].length, `${separator}${code},`])
        : this.#insert([first.start, `${code},${separator}`])
    }
    if (!onOwnLines) return this.#insert([last.end, `, ${code}`])

    const afterComments = this.#text.slice(0, list.end - 1).trimEnd().length
    return this.#hasComma(last.end, list.end)
      ? this.#insert([afterComments, `${separator}${code},`])
      : this.#insert([last.end, ','], [afterComments, separator + code])
  }

  /** The script without an item of a list, its comma, and its line if it has one to itself. */
  withoutItem(list: List, item: ESTree.Span): string {
    const [before, after] = [this.#text.slice(0, item.start), this.#text.slice(item.end)]
    const comma = /^\s*,/.exec(after)?.[0]
    const rest = after.slice(comma?.length)
    if (/\n[ \t]*$/.test(before) && /^[ \t]*\r?\n/.test(rest)) {
      const kept = before.replace(/\r?\n[ \t]*$/, '')
      return (comma ? kept : this.#withoutLastComma(kept, list)) + rest.replace(/^[ \t]+/, '')
    }
    return comma ? before + rest.replace(/^ /, '') : this.#withoutLastComma(before.trimEnd(), list) + rest
  }

  #withoutLastComma(text: string, list: List): string {
    return this.#hasComma(Math.max(list.start, text.length - 1), text.length) ? text.slice(0, -1) : text
  }

  #onlyItem(list: List, code: string): string {
    if (!this.sourceOf(list).includes('\n')) return list.type === 'ArrayExpression' ? code : ` ${code} `
    const unit = /^[ \t]+(?=[^\s*])/m.exec(this.#text)?.[0] ?? '  '
    return `${this.#newline()}${this.#indentAt(list.start)}${unit}${code},`
  }

  #insert(...insertions: [offset: number, text: string][]): string {
    return insertions.reduceRight(
      (text, [offset, added]) => text.slice(0, offset) + added + text.slice(offset),
      this.#text,
    )
  }

  #hasComma(from: number, to: number): boolean {
    return [...this.#text.slice(from, to).matchAll(/,/g)].some(
      ({ index }) => !this.#comments.some(({ start, end }) => start <= from + index && from + index < end),
    )
  }

  #indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.#text.slice(this.#text.lastIndexOf('\n', offset) + 1))![0]
  }

  #newline(): string {
    return this.#text.includes('\r\n') ? '\r\n' : '\n'
  }

  #usesDoubleQuotes(): boolean {
    const values = this.exported()?.properties.flatMap((property) =>
      property.type === 'Property' ? property.value : [],
    )
    const sample = values?.find((value) => stringOf(value) !== undefined)
    return sample !== undefined && this.#text[sample.start] === '"'
  }
}
