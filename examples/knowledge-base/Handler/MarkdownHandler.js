const MarkdownDocument = use('Shared/Markdown/MarkdownDocument')

/** Makes `use('./note.md')` and `loader.load('….md')` give a parsed document. */
module.exports = class MarkdownHandler {
  handle(filename, text) {
    return new MarkdownDocument(text)
  }
}
