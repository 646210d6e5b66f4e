import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { sassPathsIn } from '@loadway/loader/packages/sass-importer'
import { type ESTree, Visitor } from 'vite'
import { listAppFiles } from '../project/app-files.ts'
import type { Place } from '../check/findings.ts'
import { parseSource, type Snippet } from '../check/source-tree.ts'
import { nameOf, stringOf } from '../analysis/syntax.ts'
import { isPrivate, isVendored } from '../vite/project/file-kinds.ts'

/** What an app's files ask for that may be a package. */
export interface AppImports {
  /** The first place that asks for each name. */
  requests: Map<string, Place>
  /** The paths that its Sass gives to `@use`, `@forward` and `@import`. */
  sassPaths: Set<string>
}

const LOADING_CALL = /^(use|require|load|bulkLoad|prefetch)$/

function requestsIn({ program, placeOf }: Snippet): [string, Place][] {
  const nodes: (ESTree.Node | null | undefined)[] = []
  new Visitor({
    ImportDeclaration: ({ source, importKind }) => void (importKind !== 'type' && nodes.push(source)),
    ExportAllDeclaration: ({ source, exportKind }) => void (exportKind !== 'type' && nodes.push(source)),
    ExportNamedDeclaration: ({ source, exportKind }) => void (exportKind !== 'type' && nodes.push(source)),
    ImportExpression: ({ source }) => void nodes.push(source),
    CallExpression({ callee, arguments: [first] }) {
      if (LOADING_CALL.test(nameOf(callee) ?? ''))
        nodes.push(...(first?.type === 'ArrayExpression' ? first.elements : [first]))
    },
  }).visit(program)
  return nodes.flatMap((node) => {
    const request = stringOf(node)
    return request && /^[@\w][^?]*(\?\w+)?$/.test(request) ? [[request, placeOf(node!)]] : []
  })
}

/** Reads every file that may run in the browser, whether or not a route leads to it. */
export async function findAppImports(root: string): Promise<AppImports> {
  const found: AppImports = { requests: new Map(), sassPaths: new Set() }
  const files = listAppFiles(root).filter((path) => /\.([cm]?[jt]s|vue|html?|s[ac]ss)$/i.test(path))
  for (const filename of files) {
    const bytes = readFileSync(join(root, filename))
    if (/\.(vue|s[ac]ss)$/i.test(filename))
      for (const path of sassPathsIn(bytes.toString())) found.sassPaths.add(path)
    if (isPrivate(filename) || isVendored(filename)) continue
    // `check` is the one to report a file that cannot be read.
    const tree = await Promise.resolve()
      .then(() => parseSource(filename, decodeText(bytes)))
      .catch(() => undefined)
    const requests = tree?.snippets.flatMap(requestsIn) ?? []
    const isForNode = requests.some(([request]) => /^(node:|(fs|http|child_process)$)/.test(request))
    for (const [request, place] of isForNode ? [] : requests)
      if (!found.requests.has(request)) found.requests.set(request, place)
  }
  return found
}
