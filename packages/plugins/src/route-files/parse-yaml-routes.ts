import { Fault } from '@loadway/loader'
import { positionAt } from '@loadway/loader/position'
import { type Document, isMap, isPair, isScalar, parseDocument, visit, type YAMLMap } from 'yaml'
import { entryAt, environmentOf, faultAt, type RouteEntry } from './route-entry.ts'

type Values = Record<string, unknown>

/** YAML would read the requirements `007` and `1.0` as the numbers 7 and 1. */
function keepRequirementsAsWritten(document: Document): void {
  visit(document, {
    Pair(_, { value }, path) {
      const owner = path.at(-2)
      const isRequirement = isPair(owner) && String(owner.key) === 'requirements'
      if (isRequirement && isScalar(value) && typeof value.value === 'number') value.value = value.source
    },
  })
}

function readEntries(text: string, map: YAMLMap.Parsed, values: Values, when?: string): RouteEntry[] {
  const names = new Set<string>()
  return map.items.flatMap(({ key, value }) => {
    const offset = key.range[0]
    if (!isScalar(key) || typeof key.value === 'symbol')
      throw faultAt(text, offset, 'A route needs a plain name.')
    // The library's own check for repeats takes quadratic time, and names neither route nor key.
    const name = String(key.value ?? '')
    if (names.has(name)) throw faultAt(text, offset, `Route "${name}": the name is used twice. Rename one.`)
    names.add(name)
    const environment = when ? undefined : environmentOf(name)
    if (environment && isMap(value)) return readEntries(text, value, values[name] as Values, environment)
    if (environment && values[name] === null) return []
    visit(value, {
      Map(_, { items }) {
        const keys = items.map((item) => String(item.key)).filter((each) => !each.includes('<<'))
        const repeated = keys.find((each, index) => keys.indexOf(each) < index)
        if (repeated)
          throw faultAt(text, offset, `Route "${key.source}": "${repeated}" is used twice. Keep one.`)
      },
    })
    return entryAt(text, offset, key.source, values[name], when)
  })
}

/** Reads a YAML route file. */
export function parseYamlRoutes(text: string): RouteEntry[] {
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
  })
  // A warning is a tag such as `!php/const`, whose value would otherwise be read as plain text.
  const [problem] = [...document.errors, ...document.warnings]
  if (problem) {
    const details = { ...positionAt(text, problem.pos[0]), cause: problem }
    throw new Fault(
      'SYNTAX_ERROR',
      `${problem.message}. Correct the YAML, or put the value in quotes.`,
      details,
    )
  }
  const { contents } = document
  if (!contents || (isScalar(contents) && contents.value === null)) return []
  if (!isMap(contents))
    throw faultAt(text, 0, 'A route file maps names to routes, as in "home: { path: / }".')

  keepRequirementsAsWritten(document)
  return readEntries(text, contents, document.toJS())
}
