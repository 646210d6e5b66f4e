import { applyCuts } from './cuts.js'

const CUTS = [[/^import computeSourceMap.*$/m, 'const computeSourceMap = undefined;']]

/** Takes source maps out of the type stripper. It would share their codec with the large compiler, in a chunk that costs a round trip. */
export function slimStripper() {
  return {
    name: 'loadway:slim-stripper',
    transform: {
      filter: { id: /sucrase[\\/]dist[\\/]esm[\\/]index\.js$/ },
      handler: (code, id) => applyCuts(code, CUTS, id),
    },
  }
}
