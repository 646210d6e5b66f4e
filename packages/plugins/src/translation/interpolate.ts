/** The values of a string's `:variables`. */
export type Variables = object | null | undefined

/** Where `interpolate` finds strings, and where it complains. */
export interface Dictionary {
  find(id: string): string | undefined
  report(problem: string): void
}

const BRACES = /\{([^{}]+)\}/g
const WORD = /^:?[\p{L}\p{N}_$][\p{L}\p{M}\p{N}_$.-]*$/u

function valueOf(name: string, variables: Variables): string | undefined {
  let value: unknown = variables ?? {}
  for (const key of name.split('.')) {
    if (value == null) break
    if (!(key in Object(value)) || key in Object.prototype) return undefined
    value = (value as Record<string, unknown>)[key]
  }
  return String(value ?? '')
}

/** The string of an id, with `{ :variable }` and `{ other_id }` filled in. Values are never expanded again. */
export function interpolate(
  id: string,
  variables: Variables,
  dictionary: Dictionary,
  trail: string[] = [],
): string {
  if (trail.includes(id)) {
    dictionary.report(`The string "${id}" contains itself: ${[...trail, id].join(' -> ')}.`)
    return id
  }

  const fill = (word: string): string => {
    if (!word.startsWith(':')) return interpolate(word, variables, dictionary, [...trail, id])
    const value = valueOf(word.slice(1), variables)
    if (value === undefined) dictionary.report(`The string "${id}" needs the variable "${word.slice(1)}".`)
    return value ?? word
  }

  const text = dictionary.find(id)?.replace(BRACES, (whole, inside: string) => {
    const words = inside.trim().split(/\s+/)
    if (!words.every((word) => WORD.test(word))) return whole
    return words.map(fill).filter(Boolean).join(' ')
  })
  return text ?? id
}
