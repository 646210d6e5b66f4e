/** Makes a function that prints each warning once, however often a component renders. */
export function warnOnce(): (message: string) => void {
  const printed = new Set<string>()
  return (message) => {
    if (!printed.has(message)) console.warn(`[Loadway] ${message}`)
    printed.add(message)
  }
}
