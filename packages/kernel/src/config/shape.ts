/**
 * What a setting must look like: kinds such as `string|array`, a pattern, a list of one shape, or an object's
 * keys. A key is optional unless it ends in `!`, and keys that a shape does not name are the app's own.
 */
export type Shape = string | RegExp | [Shape] | { [key: string]: Shape }

/** A value that is not of its shape. */
export interface Flaw {
  /** Such as `registeredModules[0].name`; empty for the whole. */
  key: string
  value: unknown
  shape: Shape
}

/** `typeof`, with `array` and `null` as kinds of their own. */
export function kindOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
}

/** The first place at which a value departs from a shape. */
export function findFlaw(value: unknown, shape: Shape, key = ''): Flaw | undefined {
  const flaw = { key, value, shape }
  if (typeof shape === 'string') return shape.includes(kindOf(value)) ? undefined : flaw
  if (shape instanceof RegExp) return shape.test(String(value)) ? undefined : flaw
  if (kindOf(value) !== kindOf(shape)) return flaw
  if (Array.isArray(shape)) {
    return (value as unknown[])
      .map((item, index) => findFlaw(item, shape[0], `${key}[${index}]`))
      .find(Boolean)
  }
  for (const [marked, inner] of Object.entries(shape)) {
    const name = marked.replace('!', '')
    const item = (value as Record<string, unknown>)[name]
    const found = (item != null || name !== marked) && findFlaw(item, inner, key ? `${key}.${name}` : name)
    if (found) return found
  }
  return undefined
}
