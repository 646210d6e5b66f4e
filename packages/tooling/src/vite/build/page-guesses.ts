import type { PageGuesses } from '../../client/first-page.ts'

/** A route's pattern, and the chunks of its page. */
export interface RouteChunks {
  path: string
  chunks: string[]
}

// It goes into the page, which every visitor downloads.
const MAX_GUESSES = 100

/** The text that every URL of a route starts with. `#` stands for the end of the path. */
function prefixOf(path: string): string {
  const placeholder = path.search(/[/.]?\{/)
  return encodeURI(placeholder < 0 ? `${path}#` : path.slice(0, placeholder))
}

/**
 * Which chunks an address probably needs, in as few entries as say it. A wrong guess costs a download; the
 * router still decides what shows.
 */
export function guessPages(routes: RouteChunks[]): PageGuesses['routes'] {
  const groups = new Map<string, RouteChunks[]>()
  for (const route of routes) {
    const section = /^\/[^/{]+(?=\/|$)/.exec(route.path)?.[0] ?? prefixOf(route.path)
    groups.set(section, [...(groups.get(section) ?? []), route])
  }

  // The shortest texts come first, so that each entry is only made where the one before it would be wrong.
  const guesses: PageGuesses['routes'] = []
  const candidates = [...groups].flatMap(([section, members]): PageGuesses['routes'] => {
    const isUniform = members.every(({ chunks }) => String(chunks) === String(members[0]!.chunks))
    if (isUniform) return [[section.endsWith('#') ? section : encodeURI(section), members[0]!.chunks]]
    return members.map(({ path, chunks }) => [prefixOf(path), chunks])
  })
  for (const [prefix, chunks] of candidates.sort(([a], [b]) => a.length - b.length)) {
    const [earlier, known = []] = guesses.find(([shorter]) => prefix.startsWith(shorter)) ?? []
    if (earlier !== prefix && String(known) !== String(chunks)) guesses.unshift([prefix, chunks])
  }
  return guesses.slice(-MAX_GUESSES)
}
