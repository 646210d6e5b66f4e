import { expect, it } from 'vitest'
import { readHints } from './hints.ts'

it('reads literals, and passes over what is computed', () => {
  const hints = readHints(`
    loader.define("config", {}); customElements.define('x-card', Card)
    loader.registerExtension( '', handler)
    loader.load<Post>('A'); loader.load('B/' + name); loader.load(\`C/\${name}\`); loader.bulkLoad(['D', "E"])
    context.read('./part.txt'); this.respond('Post'); new Worker('work.js'); preload('F')`)
  expect(hints).toEqual({
    defined: ['config'],
    definesMore: false,
    extensions: [''],
    loaded: ['A', 'D', 'E', './part.txt?raw'],
    responses: ['Post'],
    urls: ['work.js'],
  })
})

it('notices a definition under a computed name', () => {
  expect(readHints('for (const name in all) bootstrap.loader.define(name, all[name])').definesMore).toBe(true)
})

it('takes no hint from code that is commented out', () => {
  const text = `// loader.registerExtension('.vue', old)
  /*
   * loader.registerExtension('.js', older)
   */
  <!-- <script>loader.registerExtension('.css', oldest)</script> -->
  /** Markdown. */ loader.registerExtension('.md', handlerAt('https://example.com/*'))`
  expect(readHints(text).extensions).toEqual(['.md'])
})
