import MagicString from 'magic-string'

const CARRIER = 'LoadError'
const KEY = 'Symbol.for("loadway")'

function hideExports(code, program, publicNames) {
  const { specifiers, start, end } = program.body.findLast(({ type }) => type === 'ExportNamedDeclaration')
  const isPublic = ({ exported }) => publicNames.includes(exported.name)
  const kept = specifiers.filter(isPublic).map(({ local, exported }) => `${local.name} as ${exported.name}`)
  const hidden = specifiers
    .filter((specifier) => !isPublic(specifier))
    .map(({ local, exported }) => `${exported.name}: ${local.name}`)
  const carrier = specifiers.find(({ exported }) => exported.name === CARRIER).local.name
  const statement = `Object.defineProperty(${carrier}, ${KEY}, { value: { ${hidden} } }); export { ${kept} };`
  return new MagicString(code).overwrite(start, end, statement).toString()
}

function readHidden(code, program, entry, publicNames) {
  const found = program.body.find(
    ({ type, source }) => type === 'ImportDeclaration' && source.value === entry,
  )
  if (!found) return null
  const isPublic = ({ imported }) => publicNames.includes(imported.name)
  const kept = found.specifiers
    .filter(isPublic)
    .map(({ imported, local }) => `${imported.name} as ${local.name}`)
  const pattern = found.specifiers
    .filter((specifier) => !isPublic(specifier))
    .map(({ imported, local }) => `${imported.name}: ${local.name}`)
  const statement = `import { ${CARRIER} as __carrier, ${kept} } from "${entry}"; const { ${pattern} } = __carrier[${KEY}];`
  return new MagicString(code).remove(found.start, found.end).prepend(statement).toString()
}

/**
 * Lazy chunks share code with the entry, which would then export more than the public names. This hands that code
 * over on a hidden property. A shared chunk would do the same at the price of a round trip on every visit.
 */
export function privateExports(entry, publicNames) {
  return {
    name: 'loadway:private-exports',
    renderChunk(code, { isEntry }) {
      const program = this.parse(code)
      return isEntry ? hideExports(code, program, publicNames) : readHidden(code, program, entry, publicNames)
    },
  }
}
