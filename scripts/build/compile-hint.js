/**
 * Has Chromium compile these chunks whole, on another thread, while they download. A first page calls most of their
 * functions, and would otherwise stop for each.
 */
export function compileHint(names) {
  return {
    name: 'loadway:compile-hint',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const chunk of Object.values(bundle)) {
          if (names.includes(chunk.name)) chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`
        }
      },
    },
  }
}
