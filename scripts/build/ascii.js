const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Escapes all that is not ASCII, so that a server's choice of charset cannot change the code. */
export function asciiOnly() {
  return {
    name: 'loadway:ascii-only',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const chunk of Object.values(bundle)) {
          chunk.code &&= chunk.code.replace(/\\?([\u0080-\uffff])|\\[^]/g, (all, wide) =>
            wide ? escape(wide) : all,
          )
        }
      },
    },
  }
}
