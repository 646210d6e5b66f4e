const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Entries with an `id` and a `title`. A subclass gives `all()`, `textOf(entry)` and `linkTo(entry)`. */
module.exports = class Collection {
  find(id) {
    return this.all().find((entry) => entry.id === id)
  }

  /** The entries that hold every word, whatever its case and accents. Words in a title count most. */
  async search(words) {
    const wanted = words.map(fold)
    const results = await Promise.all(
      this.all().map(async (entry) => {
        const text = await this.textOf(entry)
        const [title, body] = [fold(entry.title), fold(text)]
        const scores = wanted.map((word) => (title.includes(word) ? 100 : 0) + body.split(word).length - 1)
        if (scores.includes(0)) return []
        const score = scores.reduce((sum, points) => sum + points)
        return { link: { title: entry.title, ...this.linkTo(entry) }, text, score }
      }),
    )
    return results.flat()
  }
}
