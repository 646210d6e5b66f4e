import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync } from 'vite'
import { root } from '../../scripts/build/shared.js'

const declarationsOf = (from, specifier) => join(dirname(from), specifier.replace(/\.js$/, '.d.ts'))
const statementsOf = (file) => parseSync(file, readFileSync(file, 'utf8')).program.body

/** The declaration that a name stands for in a file, and the file that holds it. */
function find(file, name) {
  for (const statement of statementsOf(file)) {
    const node = statement.declaration ?? statement
    if ((node.declarations?.[0] ?? node).id?.name === name) return { file, node }
    const specifier = statement.specifiers?.find(({ exported, local }) => (exported ?? local).name === name)
    const inner = (specifier?.imported ?? specifier?.local)?.name
    const source = statement.source?.value
    if (source?.startsWith('.') && (specifier || statement.type === 'ExportAllDeclaration')) {
      const found = find(declarationsOf(file, source), inner ?? name)
      if (found) return found
    } else if (specifier && inner !== name) return find(file, inner)
  }
  return undefined
}

/** The members of a class or an interface, with those that it inherits from the package's own. */
function membersOf(found) {
  if (!found) return []
  const { file, node } = found
  const parents = [node.superClass, ...(node.extends ?? []).map(({ expression }) => expression)]
  const own = (node.body?.body ?? []).flatMap(({ key }) => (key?.type === 'Identifier' ? [key.name] : []))
  return [...own, ...parents.flatMap((parent) => (parent?.name ? membersOf(find(file, parent.name)) : []))]
}

function exportedNames(file) {
  return statementsOf(file).flatMap(({ type, source, specifiers, declaration }) => {
    if (type === 'ExportAllDeclaration') return exportedNames(declarationsOf(file, source.value))
    if (type === 'ExportDefaultDeclaration') return ['default']
    if (type !== 'ExportNamedDeclaration') return []
    return declaration
      ? [(declaration.declarations?.[0] ?? declaration).id.name]
      : specifiers.map(({ exported }) => exported.name)
  })
}

/** Each name that a declaration file exports, and each public member of these, as `Name` and `Name.member`. */
export function publicApi(types) {
  const file = join(root, types)
  const lines = exportedNames(file).flatMap((name) => [
    name,
    ...membersOf(find(file, name)).map((member) => `${name}.${member}`),
  ])
  return [...new Set(lines)].filter((line) => !line.endsWith('.constructor')).sort()
}
