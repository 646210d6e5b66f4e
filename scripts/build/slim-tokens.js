import { applyCuts } from './cuts.js'

const JSX_CUTS = [
  ['function*(input, {jsx = false} = {}) {', 'function*(input) { const jsx = false;'],
  [/^\t{3}case "JSXTag":[^]*?(?=^\t{2}\})/m, ''],
  [/^\t{8}case "InterpolationInJSX":[^]*?(?=^\t{7}\})/m, ''],
  [/^JSX\w+ = .*$/gm, ''],
]

/** Takes JSX, which the scanner never asks for, out of the tokeniser: it is in every first download. */
export function slimTokens() {
  return {
    name: 'loadway:slim-tokens',
    transform: {
      filter: { id: /js-tokens[\\/]index\.js$/ },
      handler: (code, id) => applyCuts(code, JSX_CUTS, id),
    },
  }
}
