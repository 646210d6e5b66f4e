function emptyStorage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
  const items = new Map<string, string>()
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
  }
}

/** What settings and manifests commonly read of a page, as an empty page at localhost has it. */
function emptyPage(): Record<string, unknown> {
  const listeners = { addEventListener: (): void => {}, removeEventListener: (): void => {} }
  const queries = { querySelector: () => null, querySelectorAll: () => [], getElementById: () => null }
  const element = { dataset: {}, lang: '', getAttribute: () => null }
  return {
    ...listeners,
    window: globalThis,
    self: globalThis,
    location: new URL('http://localhost/'),
    navigator: { language: 'en', languages: ['en'], userAgent: '' },
    localStorage: emptyStorage(),
    sessionStorage: emptyStorage(),
    document: { ...listeners, ...queries, cookie: '', title: '', documentElement: element, body: element },
  }
}

/** Runs work in which an app's files may read `window`, `location` and the like, and takes these away again. */
export async function withPageGlobals<T>(work: () => Promise<T>): Promise<T> {
  // Recent versions of Node have a localStorage that warns or throws unless it is given a file.
  const added = Object.entries(emptyPage())
    .filter(([name]) => !(name in globalThis) || (name.endsWith('Storage') && !('window' in globalThis)))
    .map(([name, value]) => ({ name, value, before: Object.getOwnPropertyDescriptor(globalThis, name) }))
  for (const { name, value } of added) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true })
  }
  try {
    return await work()
  } finally {
    for (const { name, before } of added) {
      if (before) Object.defineProperty(globalThis, name, before)
      else Reflect.deleteProperty(globalThis, name)
    }
  }
}
