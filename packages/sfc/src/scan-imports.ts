/** The local sheets that some CSS imports, as requests for their text. It is only a head start. */
export function scanImports(css: string): string[] {
  const imports = css.matchAll(
    /\/\*[^]*?(?:\*\/|$)|@import\s*(?:url\()?\s*["']?([^"'\s)/:][^"'():;?#%]*\.css)\b/g,
  )
  return [...imports].flatMap(([, path]) =>
    path ? [`${/^[@~$]+\//.test(path) ? '' : './'}${path}?raw`] : [],
  )
}
