import { positionAt } from '@loadway/loader/position'
import { parseMarkup } from '@loadway/sfc/template/parse-markup'
import { type ElementNode, NodeTypes, type TemplateChildNode } from '@vue/compiler-dom'
import { type ESTree, Visitor } from 'vite'
import { parseScript } from '../analysis/syntax.ts'
import type { Place } from './findings.ts'

/** A script, or an expression of a template. */
export interface Snippet {
  program: ESTree.Program
  placeOf(node: ESTree.Span): Place
}

/** What the checks look at in a file. */
export interface SourceTree {
  filename: string
  text: string
  snippets: Snippet[]
  /** All elements of its markup. */
  elements: ElementNode[]
}

/** Parses code that starts at an offset of a file. */
export function snippetOf(
  { filename, text }: Pick<SourceTree, 'filename' | 'text'>,
  code: string,
  offset: number,
  typescript = true,
): Snippet {
  return {
    program: parseScript(code, typescript).program,
    placeOf: ({ start }) => ({ filename, ...positionAt(text, offset + start) }),
  }
}

/** Parses the value of a directive or of `{{ }}`. The parentheses keep an object literal from being read as a block. */
export function expressionOf(tree: SourceTree, { source, start }: ElementNode['loc']): Snippet {
  const wrapped = snippetOf(tree, `(${source}\n)`, start.offset - 1)
  return wrapped.program.body.length > 0 ? wrapped : snippetOf(tree, source, start.offset)
}

/** Every call in a snippet. */
export function callsIn({ program }: Snippet): ESTree.CallExpression[] {
  const calls: ESTree.CallExpression[] = []
  new Visitor({ CallExpression: (call) => void calls.push(call) }).visit(program)
  return calls
}

/** The parser drops `v-pre` from an element's props, so only the text of its start tag tells. */
function isVerbatim({ loc }: ElementNode): boolean {
  return /^<(?:"[^"]*"|'[^']*'|[^'">])*?\sv-pre[\s/>]/.test(loc.source)
}

function addNode(tree: SourceTree, node: TemplateChildNode): void {
  if (node.type === NodeTypes.INTERPOLATION) tree.snippets.push(expressionOf(tree, node.content.loc))
  if (node.type !== NodeTypes.ELEMENT || isVerbatim(node)) return
  tree.elements.push(node)
  for (const prop of node.props) {
    if (prop.type === NodeTypes.DIRECTIVE && prop.exp) tree.snippets.push(expressionOf(tree, prop.exp.loc))
  }
  if (node.tag === 'script' && node.innerLoc) {
    tree.snippets.push(snippetOf(tree, node.innerLoc.source, node.innerLoc.start.offset))
  }
  for (const child of node.children) addNode(tree, child)
}

/** Parses a script, a component or an HTML file. Other files have empty trees. */
export async function parseSource(filename: string, text: string): Promise<SourceTree> {
  const tree: SourceTree = { filename, text, snippets: [], elements: [] }
  if (/\.[cm]?[jt]s$/i.test(filename)) tree.snippets.push(snippetOf(tree, text, 0, /ts$/i.test(filename)))
  if (/\.(vue|html?)$/i.test(filename)) {
    const { root } = await parseMarkup(text, /\.vue$/i.test(filename) ? 'sfc' : 'html')
    for (const node of root.children) addNode(tree, node)
  }
  return tree
}

/** The value of an element's plain attribute, and its place. */
export function attributeOf(
  tree: SourceTree,
  element: ElementNode,
  name: string,
): { value: string; place: Place } | undefined {
  const found = element.props.find((prop) => prop.type === NodeTypes.ATTRIBUTE && prop.name === name)
  if (found?.type !== NodeTypes.ATTRIBUTE || !found.value) return undefined
  const { line, column } = found.loc.start
  return { value: found.value.content, place: { filename: tree.filename, line, column } }
}
