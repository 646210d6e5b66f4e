/** How many letters must be added, removed or changed to make one text the other. */
export function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()]
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length]!
}

/** The known name that is the likeliest meaning of a misspelt one, if any is close. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined
  let limit = Math.max(3, name.length / 3 + 1)
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= limit) continue
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (distance < limit && distance < name.length) {
      nearest = candidate
      limit = distance
    }
  }
  return nearest
}

/** ` Did you mean "show"?`, to end a message with; empty when no name is close. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearestName(String(name), known)
  return nearest ? ` Did you mean "${nearest}"?` : ''
}
