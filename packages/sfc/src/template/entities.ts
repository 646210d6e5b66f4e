const COMMON: Record<string, string | undefined> = {
  '&amp;': '&',
  '&apos;': "'",
  '&bull;': '\u2022',
  '&copy;': '\xa9',
  '&gt;': '>',
  '&hellip;': '\u2026',
  '&laquo;': '\xab',
  '&larr;': '\u2190',
  '&lt;': '<',
  '&mdash;': '\u2014',
  '&middot;': '\xb7',
  '&nbsp;': '\xa0',
  '&ndash;': '\u2013',
  '&quot;': '"',
  '&raquo;': '\xbb',
  '&rarr;': '\u2192',
  '&rsquo;': '\u2019',
  '&times;': '\xd7',
}

/** Decodes the character references of everyday markup. Gives `undefined` for text that needs the whole table. */
export function decodeCommonEntities(text: string, inAttribute: boolean): string | undefined {
  let complete = true
  const decoded = text.replace(/&(?:#\w+|[a-z]\w+)[;=]?/gi, (reference) => {
    if (inAttribute && /^&\w+=$/.test(reference)) return reference
    const character = COMMON[reference] ?? decodeNumber(reference)
    complete &&= character !== undefined
    return character ?? reference
  })
  return complete ? decoded : undefined
}

function decodeNumber(reference: string): string | undefined {
  const code = Number(/^&#(\d+|x[\da-f]+);$/i.exec(reference)?.[1]?.replace(/^x/i, '0x'))
  // HTML gives other meanings to control codes and surrogates.
  const plain =
    (code > 0 && code < 0x80) || (code >= 0xa0 && code < 0xd800) || (code >= 0xe000 && code <= 0x10ffff)
  return plain ? String.fromCodePoint(code) : undefined
}
