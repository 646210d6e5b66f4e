const parseInline = use('./parseInline')

const element = (tag, children, attributes) => ({ tag, attributes, children })

function list(tag, text, marker) {
  const items = text.split(marker).slice(1)
  return element(
    tag,
    items.map((item) => element('li', parseInline(item.trim()))),
  )
}

function table(text) {
  const [head, , ...body] = text.trim().split('\n')
  const row = (tag, line) => {
    const cells = line
      .trim()
      .replace(/^\||\|$/g, '')
      .split('|')
    return element(
      'tr',
      cells.map((cell) => element(tag, parseInline(cell.trim()))),
    )
  }
  return element('table', [
    element('thead', [row('th', head)]),
    element(
      'tbody',
      body.map((line) => row('td', line)),
    ),
  ])
}

// The first rule that matches wins, and the last takes any line. The page has the <h1>, so headings start at <h2>.
const RULES = [
  [
    /```.*\n([^]*?)(?:^```.*|$(?![^]))/my,
    ([, code]) => element('pre', [element('code', [code])], { tabindex: 0 }),
  ],
  [
    /(#{1,6}) +(\S.*)/y,
    ([, marks, text]) => element(`h${Math.max(marks.length, 2)}`, parseInline(text.trim())),
  ],
  [/(?:>.*\n)+/y, ([text]) => element('blockquote', parseInline(text.replace(/^> ?/gm, '').trim()))],
  [/(?:[-*] .*\n(?: .*\n)*)+/y, ([text]) => list('ul', text, /^[-*] /m)],
  [/(?:\d+\. .*\n(?: .*\n)*)+/y, ([text]) => list('ol', text, /^\d+\. /m)],
  [/\|.*\n\|[-:| ]+\n(?:\|.*\n)*/y, ([text]) => table(text)],
  [/.+(?:\n(?!```|#+ |>|[-*] |1\. | *\n).+)*/y, ([text]) => element('p', parseInline(text))],
]

/** The everyday part of Markdown, as a tree. HTML in the source is plain text. */
module.exports = function parseBlocks(source) {
  const text = `${source.replace(/\r\n?|[\u2028\u2029]/g, '\n')}\n`
  const blocks = []
  const nextWord = /\S/g
  for (let start; (start = nextWord.exec(text));) {
    for (const [pattern, build] of RULES) {
      pattern.lastIndex = start.index
      const match = pattern.exec(text)
      if (!match) continue
      blocks.push(build(match))
      nextWord.lastIndex = pattern.lastIndex
      break
    }
  }
  return blocks
}
