import type { Source } from './source.ts'

function keysOf(script: Element): string[] {
  try {
    return Object.keys((JSON.parse(script.textContent) as { imports?: object }).imports ?? {})
  } catch {
    // The browser has already reported the broken map, and ignores it too.
    return []
  }
}

/** Finds the names that a native `import()` resolves through the page's import maps. */
export function importMapPackages(): Source['findPackage'] {
  const keys = new WeakMap<Element, string[]>()
  return (name) => {
    const scripts =
      typeof document === 'undefined' ? [] : [...document.querySelectorAll('script[type=importmap]')]
    const isMapped = scripts.some((script) => {
      if (!keys.has(script)) keys.set(script, keysOf(script))
      return keys.get(script)!.some((key) => (key.endsWith('/') ? name.startsWith(key) : name === key))
    })
    return isMapped ? () => import(/* @vite-ignore */ name) as Promise<object> : undefined
  }
}
