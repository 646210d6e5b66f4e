import { basename } from 'node:path'

/** Applies `[pattern, replacement]` pairs to a library's file. One that no longer matches fails the build. */
export function applyCuts(source, cuts, file) {
  return cuts.reduce((code, [pattern, replacement]) => {
    const cut = code.replace(pattern, replacement)
    if (cut === code)
      throw new Error(`${basename(file)} has changed: scripts/build finds no ${pattern} in it.`)
    return cut
  }, source)
}
