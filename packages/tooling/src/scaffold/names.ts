/** The words of `blog-post`, `blog_post`, `blogPost` or `XMLFeed`. */
function wordsOf(name: string): string[] {
  const spaced = name.normalize().replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
  return spaced.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

function capitalise(word: string): string {
  return word.replace(/^./u, (letter) => letter.toUpperCase())
}

/** `BlogPost`. */
export function pascalCase(name: string): string {
  return wordsOf(name).map(capitalise).join('')
}

/** `blog-post`. */
export function kebabCase(name: string): string {
  return wordsOf(name).join('-').toLowerCase()
}

/** `Blog post`. It holds only letters, digits and spaces, so it needs no escaping in HTML or in a script. */
export function titleOf(name: string): string {
  const isAcronym = (word: string): boolean => word === word.toUpperCase()
  return capitalise(
    wordsOf(name)
      .map((word) => (isAcronym(word) ? word : word.toLowerCase()))
      .join(' '),
  )
}
