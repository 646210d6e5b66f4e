import type { Environment } from '@loadway/kernel'
import { componentFile } from '@loadway/kernel/controller/controller-abstract'
import { Module, type ModuleMap } from '@loadway/kernel/config/module'
import { dirname } from '@loadway/loader/paths'
import { type ESTree, Visitor } from 'vite'
import { nameOf, stringOf, unwrap } from '../analysis/syntax.ts'
import type { Place } from './findings.ts'
import { callsIn, type Snippet, type SourceTree } from './source-tree.ts'

/** The module in whose folder a file lies. */
function moduleOf({ moduleNamespace, registeredModules }: Environment, filename: string): Module | undefined {
  const registration = registeredModules.find(({ name }) =>
    filename.startsWith(`${moduleNamespace}/${name}/`),
  )
  return registration && new Module(`${moduleNamespace}/${registration.name}`, {}, registration)
}

/** The value of a path that is put together from literals, `__dirname` and the folders of the file's module. */
function pathOf(wrapped: ESTree.Node, filename: string, module: Module | undefined): string | undefined {
  const node = unwrap(wrapped)
  const joined = (parts: (ESTree.Node | string)[]): string | undefined => {
    const texts = parts.map((part) => (typeof part === 'string' ? part : pathOf(part, filename, module)))
    return texts.includes(undefined) ? undefined : texts.join('')
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') return joined([node.left, node.right])
  if (node.type === 'TemplateLiteral') {
    return joined(
      node.quasis.flatMap(({ value }, index) => [value.cooked ?? '', node.expressions[index] ?? '']),
    )
  }
  if (node.type === 'CallExpression') return module?.map()[nameOf(node.callee) as keyof ModuleMap]?.()
  return nameOf(node) === '__dirname' ? dirname(filename) : stringOf(node)
}

function isLoader(wrapped: ESTree.Node): boolean {
  const node = unwrap(wrapped)
  return /^[_$]?loader$|^getLoader$/.test(nameOf(node.type === 'CallExpression' ? node.callee : node) ?? '')
}

/** A controller's own `respond` may mean anything by its argument. */
function definesRespond({ program }: Snippet): boolean {
  const members: ESTree.Node[] = []
  new Visitor({ ClassBody: ({ body }) => void members.push(...body) }).visit(program)
  return members.some((member) => nameOf(member) === 'respond')
}

/** The paths that a file gives to `loader.load()`, `loader.bulkLoad()` and `this.respond()`, where they are fixed. */
export function findLoadedPaths(
  tree: SourceTree,
  environment: Environment,
): { path: string; place: Place }[] {
  // In a base class, `__dirname` and the module are those of whatever class extends it.
  const isController = /\/Controller\/(?!.*(Abstract|Base)).*Controller\.\w+$/.test(tree.filename)
  const module = isController ? moduleOf(environment, tree.filename) : undefined

  return tree.snippets.flatMap((snippet) =>
    callsIn(snippet).flatMap(({ callee, arguments: [argument] }) => {
      if (callee.type !== 'MemberExpression' || !argument) return []
      const method = nameOf(callee)
      const responds =
        method === 'respond' && callee.object.type === 'ThisExpression' && !definesRespond(snippet) && module
      if (!responds && !((method === 'load' || method === 'bulkLoad') && isLoader(callee.object))) return []

      return (argument.type === 'ArrayExpression' ? argument.elements : [argument]).flatMap((node) => {
        const usesFolder = node && stringOf(node) === undefined
        const path = node && (isController || !usesFolder) && pathOf(node, tree.filename, module)
        return path
          ? [{ path: responds ? componentFile(module, path) : path, place: snippet.placeOf(node) }]
          : []
      })
    }),
  )
}
