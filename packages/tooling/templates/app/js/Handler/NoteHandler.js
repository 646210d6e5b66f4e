/** Reads a .note file: a title, then blocks with a blank line between them. An indented block is code. */
module.exports = class NoteHandler {
  handle(filename, file) {
    const [title, ...blocks] = file.trim().split(/(?:\r?\n){2,}/)
    if (!title) throw new Error('A note starts with its title.')
    return {
      title,
      blocks: blocks.map((block) => ({ isCode: block.startsWith(' '), text: block.replace(/^ +/gm, '') })),
    }
  }
}
