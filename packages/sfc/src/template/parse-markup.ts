import {
  parse,
  parserOptions,
  type CompilerError,
  type ParserOptions,
  type RootNode,
} from '@vue/compiler-dom'
import { directivesOf, elementsOf } from './ast.ts'
import { decodeCommonEntities } from './entities.ts'

/** Markup as a tree, and what the parser stumbled over. */
export interface Markup {
  root: RootNode
  errors: CompilerError[]
}

type Decode = (text: string, inAttribute: boolean) => string

const OBJECT_SYNC = /(?<=\sv-bind)\.sync\b/g

/** Parses a whole .vue file, or a template alone. Both compilers start from this one tree. Vue 2 preserved white space. */
export async function parseMarkup(
  source: string,
  parseMode: 'sfc' | 'html',
  whitespace: 'condense' | 'preserve' = 'condense',
): Promise<Markup> {
  const options = { parseMode, whitespace }
  // HTML and JavaScript both read any line end as a line feed, and the parser counts no other.
  const text = disguiseObjectSync(source.replace(/\r\n?/g, '\n'), options)
  let needsAllEntities = false
  const markup = parseWith(text, options, (raw, inAttribute) => {
    const decoded = decodeCommonEntities(raw, inAttribute)
    needsAllEntities ||= decoded === undefined
    return decoded ?? raw
  })
  if (!needsAllEntities) return markup
  const { decodeAllEntities } = await import('./all-entities.ts')
  return parseWith(text, options, decodeAllEntities)
}

/** Vue's parser throws on `v-bind.sync="object"`. Where that is a directive and no text, it becomes `v-bind.SYNC`. */
function disguiseObjectSync(text: string, options: ParserOptions): string {
  if (!text.includes('v-bind.sync')) return text
  const { root } = parseWith(text.replace(OBJECT_SYNC, '.SYNC'), options, (raw) => raw)
  const offsets = elementsOf(root)
    .flatMap((element) => directivesOf(element, 'bind'))
    .map(({ loc }) => loc.start.offset + 'v-bind'.length)
  return text.replace(OBJECT_SYNC, (written, offset: number) =>
    offsets.includes(offset) ? '.SYNC' : written,
  )
}

function parseWith(text: string, options: ParserOptions, decode: Decode): Markup {
  const errors: CompilerError[] = []
  const root = parse(text, {
    ...options,
    comments: false,
    onError: (error) => errors.push(error),
    // Vue's browser build would decode through the DOM. Its Node build has a table, and objects to this option.
    decodeEntities: parserOptions.decodeEntities && decode,
  })
  return { root, errors }
}
