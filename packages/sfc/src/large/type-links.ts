import { specifierOf } from '@loadway/loader/compile/scanner'
import { isProperty, stringOf, tokenize, type Token } from '@loadway/loader/compile/tokens'

/** A request in a script, and where it stands. */
export interface Link {
  request: string
  start: number
  end: number
  /** The place is that of a whole `export * from`, and not only that of the string. */
  isStar: boolean
}

/** What a script in TypeScript has to do with other files. */
export interface TypeLinks {
  links: Link[]
  /** The names that it exports without a star, as far as they may be types. */
  exported: string[]
  /** The names that it imports, and the types that it declares. */
  local: string[]
}

const DECLARES_TYPE = /^(?:interface|type|enum|class|namespace)$/
const MODIFIER = /^(?:declare|abstract|const)$/

/** Reads the imports and exports of a script in TypeScript. */
export function readTypeLinks(text: string): TypeLinks {
  const tokens = tokenize(text)
  const found: TypeLinks = { links: [], exported: [], local: [] }
  const valueAt = (index: number): string => tokens[index]?.value ?? ''

  tokens.forEach(({ value, parent, start }, index) => {
    if (isProperty(tokens, index)) return
    if (parent < 0 && DECLARES_TYPE.test(value) && tokens[index + 1]?.type === 'IdentifierName') {
      let before = index - 1
      while (MODIFIER.test(valueAt(before))) before--
      found[valueAt(before) === 'export' ? 'exported' : 'local'].push(valueAt(index + 1))
    }
    if (value !== 'import' && value !== 'export') return

    const head = valueAt(index + 1) === 'type' && /^[{*]$/.test(valueAt(index + 2)) ? index + 1 : index
    const opening = valueAt(head + 1)
    if (opening === '{' && parent < 0)
      found[value === 'export' ? 'exported' : 'local'].push(...namesIn(tokens, head + 1))
    const literal = tokens[opening === '(' && value === 'import' ? head + 2 : specifierOf(tokens, head)]
    const request = stringOf(literal)
    if (!literal || request === undefined) return
    const isStar = opening === '*' && valueAt(head + 2) === 'from'
    found.links.push({
      request,
      start: isStar ? start : literal.start,
      end: literal.start + literal.value.length,
      isStar,
    })
  })
  return found
}

/** The names that `{ a, type B, c as d }` gives. */
function namesIn(tokens: Token[], opener: number): string[] {
  const list = tokens.slice(opener, (tokens[opener]!.pair ?? opener) + 1)
  return list
    .filter(({ type }, at) => type === 'IdentifierName' && /^[,}]$/.test(list[at + 1]?.value ?? ''))
    .map(({ value }) => value)
    .filter((name) => name !== 'default')
}

/** A script with other code in the place of each link for which `replace` gives some. Lines are kept. */
export function replaceLinks(
  text: string,
  links: Link[],
  replace: (link: Link) => string | undefined,
): string {
  let result = ''
  let done = 0
  for (const link of links) {
    const code = replace(link)
    if (code === undefined) continue
    result += text.slice(done, link.start) + code + text.slice(link.start, link.end).replace(/.+/g, '')
    done = link.end
  }
  return result + text.slice(done)
}
