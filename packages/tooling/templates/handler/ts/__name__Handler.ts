import type { Handler } from 'loadway'

/** Turns a __extension__ file into the value that `use()` gives for it. */
export default class __name__Handler implements Handler {
  handle(filename: string, file: string) {
    return { filename, text: file }
  }
}
