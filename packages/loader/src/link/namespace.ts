/** An ES module's namespace object, empty as yet. */
export function createNamespace(): Record<string, unknown> {
  return Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }) as Record<string, unknown>
}

/** Adds a live, read-only name to an object. */
export function defineGetter(target: object, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true })
}

/** `export *`: adds the names that the target lacks, all but `default`. */
export function addNames(target: object, source: Record<string, unknown>): void {
  for (const name of Object.keys(source)) {
    if (name !== 'default' && !(name in target)) defineGetter(target, name, () => source[name])
  }
}

/** What `import` sees of a value that is no ES module: itself as the default, and its properties. */
export function namespaceAround(value: unknown): Record<string, unknown> {
  const namespace = createNamespace()
  const source = (typeof value === 'string' ? {} : Object(value)) as Record<string, unknown>
  // A UMD bundle that was made from ES modules marks itself so.
  defineGetter(namespace, 'default', () =>
    source.__esModule && 'default' in source ? source.default : value,
  )
  addNames(namespace, source)
  return namespace
}
