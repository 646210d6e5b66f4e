import type { Place } from '../job.ts'

/** A rule, an at-rule or a declaration. */
export interface CssNode {
  /** All before the `{` or `;`, without comments. */
  head: string
  children?: CssNode[]
  place: Place
}

/** A node with a block. */
export type CssBlock = CssNode & { children: CssNode[] }

/** The source of a pattern for a CSS string, which other patterns list first so as to skip strings. */
export const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`

/** Whether the node is a selector with a block. */
export function isRule(node: CssNode): node is CssBlock {
  return node.children !== undefined && !node.head.startsWith('@')
}

/** Whether the node is a property with its value. */
export function isDeclaration(node: CssNode): boolean {
  return node.children === undefined && !node.head.startsWith('@')
}

/** Whether the node is `@keyframes`, whose children look like rules but have no selectors. */
export function isKeyframes(node: CssNode): boolean {
  return /^@(?:-\w+-)?keyframes\s/.test(node.head)
}

/** All nodes, parents first, apart from those inside `@keyframes` unless `frames` is set. */
export function descendants(nodes: CssNode[], frames = false, found: CssNode[] = []): CssNode[] {
  for (const node of nodes) {
    found.push(node)
    if (node.children && (frames || !isKeyframes(node))) descendants(node.children, frames, found)
  }
  return found
}

/** The nodes as CSS. */
export function printCss(nodes: CssNode[]): string {
  return nodes
    .map(({ head, children }) => (children ? `${head}{${printCss(children)}}` : `${head};`))
    .join('')
}

/** The index after the bracket that closes the one at `start`. */
export function closingBracket(text: string, start: number): number {
  const brackets = new RegExp(String.raw`${STRING}|\\[^]|([([])|([)\]])`, 'g')
  brackets.lastIndex = start
  let depth = 0
  for (let match = brackets.exec(text); match; match = brackets.exec(text)) {
    if (match[1]) depth++
    else if (match[2] && --depth === 0) return brackets.lastIndex
  }
  return text.length
}

/** Gives new names to keyframes where they are defined and where an animation names them. */
export function renameKeyframes(nodes: CssNode[], rename: (name: string) => string): void {
  const all = descendants(nodes)
  const names = new Map<string, string>()
  for (const node of all.filter(isKeyframes)) {
    node.head = node.head.replace(/(?<=\s)\S.*/, (name) => {
      names.set(name, rename(name))
      return names.get(name) ?? name
    })
  }
  for (const node of names.size > 0 ? all.filter(isDeclaration) : []) {
    node.head = node.head.replace(
      /^((?:-\w+-)?animation(?:-name)?\s*:)([^]*)/,
      (_, property: string, value: string) =>
        property + value.replace(/[^\s,!]+/g, (word) => names.get(word) ?? word),
    )
  }
}
