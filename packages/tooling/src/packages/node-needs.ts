import { builtinModules } from 'node:module'
import { type ESTree, type Plugin, type Rolldown, Visitor } from 'vite'
import { nameOf, parseScript, stringOf } from '../analysis/syntax.ts'
import { ownerOf } from './owner.ts'

/** The id of a module that exports nothing. */
export const EMPTY = '\0empty.cjs'

const BUILT_IN = new RegExp(`^(node:.*|${builtinModules.join('|')}|${EMPTY})$|\\.node$`)
// What a package for Node, such as `ws`, may offer browsers: a few lines that throw.
const REFUSING_STUB = /^[^]{0,120}\bthrow new \w*Error\([^)]*\bbrowser[^]{0,200}$/i

// A `require()` inside one of these may never run, as in the many packages that first ask where they are.
const CONDITIONAL = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'IfStatement',
  'TryStatement',
  'ConditionalExpression',
  'LogicalExpression',
  'SwitchStatement',
]

/** What a module imports or requires whenever it runs. */
function certainImports(code: string): string[] {
  const sources: (ESTree.Node | null | undefined)[] = []
  let depth = 0
  const counters = CONDITIONAL.flatMap((type) => [
    [type, () => void depth++],
    [`${type}:exit`, () => void depth--],
  ])
  const declaration = ({ source }: { source: ESTree.Node | null }): void => void sources.push(source)
  new Visitor({
    ...Object.fromEntries(counters),
    ImportDeclaration: declaration,
    ExportAllDeclaration: declaration,
    ExportNamedDeclaration: declaration,
    CallExpression({ callee, arguments: [first] }) {
      if (depth === 0 && callee.type === 'Identifier' && nameOf(callee) === 'require') sources.push(first)
    },
  }).visit(parseScript(code, false).program)
  return sources.flatMap((source) => stringOf(source) ?? [])
}

/** Notes which modules ask for a part of Node, and tells whether an entry cannot run without it. */
export class NodeNeeds {
  /** The parts of Node that each module names. */
  readonly #asked = new Map<string, Set<string>>()

  /** Gives such a module an empty object, as a build does. */
  plugin(): Plugin {
    const asked = this.#asked
    return {
      name: 'loadway:node-needs',
      enforce: 'pre',
      resolveId: {
        filter: { id: BUILT_IN },
        async handler(id, importer, options) {
          if (id === EMPTY) return id
          if (!importer) return undefined
          // npm has packages such as `buffer` and `events`, and a module may be called `util.node.js`.
          const found = await this.resolve(id, importer, options)
          if (found && !found.external && !/^__vite-browser-external|\.node$/.test(found.id)) return found
          const { browser } = ownerOf(importer) ?? {}
          const isDoneWithout = typeof browser === 'object' && browser[id] === false
          if (!isDoneWithout) asked.set(importer, (asked.get(importer) ?? new Set()).add(id))
          return EMPTY
        },
      },
      load: { filter: { id: new RegExp(`^${EMPTY}$`) }, handler: () => 'module.exports = {}' },
    }
  }

  /** For each module that is sure to need Node when it runs: which package asks for what. */
  async find(context: Rolldown.PluginContext, entries: string[]): Promise<Map<string, string>> {
    const importsOf = (id: string): string[] => certainImports(context.getModuleInfo(id)?.code ?? '')
    const needs = new Map<string, string>()
    for (const [id, names] of this.#asked) {
      const name = importsOf(id).find((request) => names.has(request))
      if (name) needs.set(id, `${ownerOf(id)?.name ?? id} imports "${name}"`)
    }
    for (const id of entries) {
      if (REFUSING_STUB.test(context.getModuleInfo(id)?.code ?? ''))
        needs.set(id, 'what it offers browsers only throws an error')
    }
    for (const [id, reason] of needs) {
      for (const importer of context.getModuleInfo(id)?.importers ?? []) {
        if (needs.has(importer)) continue
        const kind =
          context.getModuleInfo(importer)?.inputFormat === 'cjs' ? 'require-call' : 'import-statement'
        const targets = importsOf(importer).map((request) => context.resolve(request, importer, { kind }))
        if ((await Promise.all(targets)).some((target) => target?.id === id)) needs.set(importer, reason)
      }
    }
    return needs
  }
}
