/** What the text of a script says of files and names that it does not `use()`. A hint may be wrong, or missing. */
export interface Hints {
  /** Literal names given to `loader.define()`. */
  defined: string[]
  /** It defines names that only the running app knows. */
  definesMore: boolean
  /** Literal extensions given to `registerExtension()`. */
  extensions: string[]
  /** Literal paths given to `load()`, `bulkLoad()`, `prefetch()` or a handler's `read()`, the last with `?raw`. */
  loaded: string[]
  /** Literal files given to `respond()`. */
  responses: string[]
  /** Literal URLs of scripts that the browser fetches by itself, such as workers. */
  urls: string[]
}

const LITERAL = /(['"`])((?:(?!\1|\$\{).)*)\1/g

function literalsAfter(lead: RegExp, text: string): string[] {
  const pattern = new RegExp(
    String.raw`(?:${lead.source})\s*(\[[^\]]*\]|(['"\`])(?:(?!\2).)*\2(?!\s*\+))`,
    'g',
  )
  return [...text.matchAll(pattern)].flatMap(([, given = '']) =>
    [...given.matchAll(LITERAL)].map((found) => found[2]!),
  )
}

/** A text less the comments that start a line. Elsewhere, `//` may be part of a string or of markup. */
export function withoutComments(text: string): string {
  return text.replaceAll(/^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->)/gm, '')
}

/** Reads the hints of a script or a component. */
export function readHints(source: string): Hints {
  const text = withoutComments(source)
  return {
    defined: literalsAfter(/(?<!customElements)\.define\(/, text),
    definesMore: /oader(?:\(\))?\.define\(\s*[^\s'"]/.test(text),
    extensions: literalsAfter(/\.registerExtension\(/, text),
    loaded: [
      ...literalsAfter(/\b(?:load|bulkLoad|prefetch)(?:<[^(]*>)?\(/, text),
      ...literalsAfter(/\.read\(/, text).map((path) => `${path}?raw`),
    ],
    responses: literalsAfter(/\.respond\(/, text),
    urls: literalsAfter(/(?:Worker|URL|\.url|\.register|\.addModule|importScripts|fetch)\(|\.src\s*=/, text),
  }
}
