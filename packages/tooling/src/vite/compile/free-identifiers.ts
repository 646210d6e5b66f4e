import type { AnyNode, Identifier } from 'acorn'
import { childrenOf, walk } from './syntax-tree.ts'

/** A use of a name that the code does not declare. */
export interface FreeIdentifier {
  node: Identifier
  /** `{ name }` needs its key written out when the name is replaced; `name()` must not gain a `this`. */
  role: 'shorthand' | 'callee' | 'value'
}

function namesIn(pattern: AnyNode | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => namesIn(item.type === 'Property' ? item.value : item))
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(({ id }) => namesIn(id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(pattern.id)
    default:
      return []
  }
}

function isFunction(node: AnyNode): boolean {
  return node.type.includes('Function')
}

function hoistedNames(body: AnyNode): string[] {
  const names: string[] = []
  walk(body, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...namesIn(node))
    return node === body || !(isFunction(node) || node.type === 'StaticBlock')
  })
  return names
}

/** The names that `parent` brings into scope for its child at `key`, by the rules of strict mode. */
function declaredFor(parent: AnyNode, key: string): string[] {
  switch (parent.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const own = [parent.id, ...parent.params].flatMap(namesIn)
      return key === 'body' ? [...own, ...hoistedNames(parent.body)] : own
    }
    case 'ClassExpression':
      return namesIn(parent.id)
    case 'BlockStatement':
      return parent.body.flatMap(namesIn)
    case 'StaticBlock':
      return [...parent.body.flatMap(namesIn), ...hoistedNames(parent)]
    case 'SwitchStatement':
      return key === 'cases' ? parent.cases.flatMap(({ consequent }) => consequent.flatMap(namesIn)) : []
    case 'ForStatement':
      return parent.init?.type === 'VariableDeclaration' ? namesIn(parent.init) : []
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left.type === 'VariableDeclaration' ? namesIn(parent.left) : []
    case 'CatchClause':
      return namesIn(parent.param)
    default:
      return []
  }
}

function isPlainName(parent: AnyNode, key: string): boolean {
  if (key === 'label' || parent.type === 'MetaProperty') return true
  return (key === 'key' || key === 'property') && 'computed' in parent && !parent.computed
}

/** Where a function expression uses any of `names` without declaring it. */
export function findFreeIdentifiers(root: AnyNode, names: string[]): FreeIdentifier[] {
  const found: FreeIdentifier[] = []
  const shorthands = new Set<number>()

  function search(parent: AnyNode, outer: string[]): void {
    if (parent.type === 'Property' && parent.shorthand) shorthands.add(parent.start)
    const freeAt: Record<string, string[]> = {}
    for (const [key, node] of childrenOf(parent)) {
      if (isPlainName(parent, key)) continue
      if (!Object.hasOwn(freeAt, key)) {
        const declared = declaredFor(parent, key)
        freeAt[key] = declared.length ? outer.filter((name) => !declared.includes(name)) : outer
      }
      const free = freeAt[key] ?? outer
      if (node.type !== 'Identifier') search(node, free)
      else if (free.includes(node.name)) {
        const isCalled = key === 'tag' || (key === 'callee' && parent.type === 'CallExpression')
        found.push({ node, role: shorthands.has(node.start) ? 'shorthand' : isCalled ? 'callee' : 'value' })
      }
    }
  }

  if (names.length) search(root, names)
  return found
}
