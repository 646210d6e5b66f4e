/** The strings of one module in one locale, by id. */
export type LanguagePack = ReadonlyMap<string, string>

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function entriesOf(group: object, prefix: string, filename: string): [string, string][] {
  return Object.entries(group).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    const id = prefix + key
    if (typeof value === 'string' || typeof value === 'number') return [[id, String(value)]]
    // Translation tools write null for a string that nobody has translated yet.
    if (value == null) return []
    if (typeof value === 'object') return entriesOf(value, `${id}.`, filename)
    throw new TypeError(`${filename}: "${id}" is a ${typeof value}. Make it a string.`)
  })
}

/** Reads `{ locale, resources }` or a flat object of strings. Nested groups give dotted ids. */
export function readLanguagePack(value: unknown, filename: string): LanguagePack {
  const isJson = filename.endsWith('.json')
  if (isRecord(value)) {
    const wrapped = isRecord(value.resources) && (!isJson || 'locale' in value)
    if (wrapped) return new Map(entriesOf(value.resources as object, '', filename))
    // A script with nothing but `locale` has forgotten its export, or misspelt `resources`.
    const flat = isJson || (Object.keys(value).length > 0 && !('locale' in value))
    if (flat) return new Map(entriesOf(value, '', filename))
  }
  const remedy = isJson ? 'Write { "id": "text" }' : "Export { locale, resources: { id: 'text' } }"
  throw new TypeError(`${filename} is not a language pack. ${remedy}.`)
}
