/** Turns a __extension__ file into the value that `use()` gives for it. */
module.exports = class __name__Handler {
  handle(filename, file) {
    return { filename, text: file }
  }
}
