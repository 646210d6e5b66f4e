import { parse, parserOptions, type CompilerError, type RootNode } from '@vue/compiler-dom'
import { decodeCommonEntities } from './entities.ts'

/** Markup as a tree, and what the parser stumbled over. */
export interface Markup {
  root: RootNode
  errors: CompilerError[]
}

type Decode = (text: string, inAttribute: boolean) => string

/** Parses a whole .vue file, or a template alone. Both compilers start from this one tree. */
export async function parseMarkup(source: string, parseMode: 'sfc' | 'html'): Promise<Markup> {
  // HTML and JavaScript both read any line end as a line feed, and the parser counts no other.
  const text = source.replace(/\r\n?/g, '\n')
  let needsAllEntities = false
  const markup = parseWith(text, parseMode, (raw, inAttribute) => {
    const decoded = decodeCommonEntities(raw, inAttribute)
    needsAllEntities ||= decoded === undefined
    return decoded ?? raw
  })
  if (!needsAllEntities) return markup
  const { decodeAllEntities } = await import('./all-entities.ts')
  return parseWith(text, parseMode, decodeAllEntities)
}

function parseWith(text: string, parseMode: 'sfc' | 'html', decode: Decode): Markup {
  const errors: CompilerError[] = []
  const root = parse(text, {
    parseMode,
    comments: false,
    onError: (error) => errors.push(error),
    // Vue's browser build would decode through the DOM. Its Node build has a table, and objects to this option.
    decodeEntities: parserOptions.decodeEntities && decode,
  })
  return { root, errors }
}
