import MagicString from 'magic-string'

/** Turns the entry's `import … from 'vue'` into variables that src/browser/vue-runtime.ts fills once Vue is there. */
export function lateVue() {
  return {
    name: 'loadway:late-vue',
    renderChunk(code, { isEntry }) {
      if (!isEntry) return null
      const edited = new MagicString(code)
      const pairs = []
      for (const { type, source, specifiers, start, end } of this.parse(code).body) {
        if (type !== 'ImportDeclaration' || source.value !== './vue.js') continue
        pairs.push(...specifiers.map(({ imported, local }) => [imported.name, local.name]))
        edited.remove(start, end)
      }
      const declarations = pairs.map(([, local]) => `let ${local};`).join('')
      const pattern = pairs.map((pair) => pair.join(': '))
      return edited.prepend(`${declarations}function __bindVue(vue) { ({ ${pattern} } = vue) }\n`).toString()
    },
  }
}
