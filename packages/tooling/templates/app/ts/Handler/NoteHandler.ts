import type { Handler } from 'loadway'

export interface Note {
  title: string
  blocks: { isCode: boolean; text: string }[]
}

/** Reads a .note file: a title, then blocks with a blank line between them. An indented block is code. */
export default class NoteHandler implements Handler {
  handle(_filename: string, file: string): Note {
    const [title, ...blocks] = file.trim().split(/(?:\r?\n){2,}/)
    if (!title) throw new Error('A note starts with its title.')
    return {
      title,
      blocks: blocks.map((block) => ({ isCode: block.startsWith(' '), text: block.replace(/^ +/gm, '') })),
    }
  }
}
