const parseBlocks = use('./parseBlocks')

const INLINE_TAGS = ['a', 'code', 'em', 'strong']

function textOf(node) {
  if (typeof node === 'string') return node
  return node.children.map(textOf).join('') + (INLINE_TAGS.includes(node.tag) ? '' : ' ')
}

/** A parsed text: its `blocks` for the page, its `sections` for a table of contents, its `text` for search. */
module.exports = class MarkdownDocument {
  constructor(source) {
    this.blocks = parseBlocks(source)
    this.text = this.blocks.map(textOf).join('').replace(/\s+/g, ' ').trim()
    this.sections = []
    for (const block of this.blocks.filter(({ tag }) => tag === 'h2')) {
      const title = textOf(block).trim()
      const id = `section-${this.sections.length + 1}`
      block.attributes = { id }
      this.sections.push({ id, title })
    }
  }
}
