import { expect, it } from 'vitest'
import { moduleIdOf, pathOfModule } from './file-ids.ts'

it.each(['A/Post.vue', 'a b/100% #1?.js', '~23/é.css', '../outside.js'])(
  '%s has an id that is a plain path',
  (path) => {
    const id = moduleIdOf('/app', path)
    expect(id).not.toMatch(/[?#%]|\/\.\.\//)
    expect(pathOfModule('/app', id)).toBe(path)
  },
)
