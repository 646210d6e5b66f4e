import { didYouMean } from '@loadway/routing'
import { ElementTypes } from '@vue/compiler-dom'
import { type ESTree, Visitor } from 'vite'
import { nameOf, stringOf, unwrap } from '../analysis/syntax.ts'
import type { CheckedFile, FileGraph } from './file-graph.ts'
import type { Findings } from './findings.ts'
import { keysOf } from './object-keys.ts'
import { callsIn, type Snippet } from './source-tree.ts'

// What is of use on a root element, though the component never names it.
const ATTRIBUTE = /^(class|style|id|key|title|role|lang|dir|hidden|tabindex)$|^on[A-Z]|^(data|aria)-/
// Signs that a component passes on props that it does not name, or has code in other files.
const PASSES_ON = /attrs\b|\$props|\bv-bind=|\b(mixins|extends)\s*:|<(script|template)\b[^>]*\ssrc=/i

function requestOf(wrapped: ESTree.Node | null | undefined): string | undefined {
  const node = wrapped && unwrap(wrapped)
  return node?.type === 'CallExpression' && nameOf(node.callee) === 'use'
    ? stringOf(node.arguments[0])
    : undefined
}

/** The request behind each name that a script gets from a file. A name that is declared twice has none. */
function requestsByName({ program }: Snippet): Map<string, string | undefined> {
  const requests = new Map<string, string | undefined>()
  const declare = (name: string, request?: string): void =>
    void requests.set(name, requests.has(name) ? undefined : request)
  new Visitor({
    VariableDeclarator: ({ id, init }) =>
      void (id.type === 'Identifier' && declare(id.name, requestOf(init))),
    ImportDeclaration({ specifiers: [first], source }) {
      if (first?.type === 'ImportDefaultSpecifier') declare(first.local.name, source.value)
    },
  }).visit(program)
  return requests
}

/** Whether only the component's own text can make use of a prop. A root that is a component would inherit it. */
function keepsItsProps({ text, elements }: CheckedFile): boolean {
  const roots = elements.find(({ tag }) => tag === 'template')?.children ?? []
  const hasOwnRoot = roots.every((node) => !('tagType' in node) || node.tagType === ElementTypes.ELEMENT)
  return roots.length > 0 && hasOwnRoot && !PASSES_ON.test(text)
}

function componentOf(graph: FileGraph, request: string | undefined, from: string): CheckedFile | undefined {
  const found = request === undefined ? undefined : graph.resolver.resolve(request, from)
  return found?.kind === 'file' && /\.vue$/i.test(found.filename)
    ? graph.files.get(found.filename)
    : undefined
}

/** Warns of each key in `view(Component, { … })` that the component never names. */
export function checkViewProps(file: CheckedFile, graph: FileGraph, findings: Findings): void {
  if (!/['"]loadway['"]/.test(file.text)) return
  for (const snippet of file.snippets) {
    const requests = requestsByName(snippet)
    for (const call of callsIn(snippet).filter(({ callee }) => nameOf(callee) === 'view')) {
      const [target, props] = call.arguments
      const request = target?.type === 'Identifier' ? requests.get(target.name) : requestOf(target)
      const component = componentOf(graph, request, file.filename)
      if (!component || !keepsItsProps(component)) continue
      const words = new Set(component.text.match(/[\w$]+/g))
      for (const key of keysOf(props) ?? []) {
        const name = key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
        if (ATTRIBUTE.test(key) || words.has(name) || (name !== key && component.text.includes(key))) continue
        const remedy = didYouMean(name, words) || ' Declare it there, or leave it out.'
        findings.warn(snippet.placeOf(props!), `${component.filename} has no prop "${key}".${remedy}`)
      }
    }
  }
}
