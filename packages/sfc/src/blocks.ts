import { Fault } from '@loadway/loader'
import { NodeTypes, type CompilerError, type ElementNode, type ErrorCodes } from '@vue/compiler-dom'
import { readIncluded, type Job, type Passage, type Place } from './job.ts'
import { sourceRequest } from './source-request.ts'
import { attributeOf, isElement } from './template/ast.ts'
import { parseMarkup, type Markup } from './template/parse-markup.ts'
import { filenameOf } from './url-request.ts'

// The type holds the number to Vue's, without its table of names in the download.
const MISSING_END_TAG: ErrorCodes.X_MISSING_END_TAG = 24

/** A top-level element of a .vue file. With `src`, the text of a template or a style is that of the other file. */
export interface Block extends Passage {
  attributes: Record<string, string | undefined>
  /** Where its start tag stands. */
  place: Place
  element: ElementNode
}

/** A .vue file, taken apart. Custom blocks are left out. */
export interface Blocks {
  template?: Block
  script?: Block
  setup?: Block
  styles: Block[]
  /** What the parser stumbled over. */
  errors: CompilerError[]
  dialect: Job['dialect']
}

/** Takes a .vue file apart, and reads the templates and styles that it includes with `src`. */
export async function readBlocks(job: Job, text: string): Promise<Blocks> {
  const { root, errors, dialect } = await parseFile(text, job.host.settings?.compat !== undefined)
  const blocks: Blocks = { styles: [], errors, dialect }
  const found = root.children.filter(isElement).map((element) => toBlock(element, errors))
  for (const block of await Promise.all(found.map((block) => include(job, block)))) {
    const { tag } = block.element
    if (tag !== 'template' && !block.text.trim() && !block.attributes.src) continue
    if (tag === 'style') blocks.styles.push(block)
    else if (tag === 'template' || tag === 'script') {
      const role = tag === 'script' && 'setup' in block.attributes ? 'setup' : tag
      const name = role === 'setup' ? '<script setup>' : `<${tag}>`
      if (blocks[role])
        throw new Fault('SYNTAX_ERROR', `A component has only one ${name}. Merge the two.`, block.place)
      blocks[role] = block
    }
  }
  if (!blocks.template && !found.some(({ element }) => element.tag === 'script')) {
    const reason =
      'A component needs a <template> or a <script>. Put its markup inside <template>...</template>.'
    throw new Fault('SYNTAX_ERROR', reason, { line: 1 })
  }
  return blocks
}

async function parseFile(text: string, compat: boolean): Promise<Markup & Pick<Blocks, 'dialect'>> {
  const markup = await parseMarkup(text, 'sfc', compat ? 'preserve' : 'condense')
  const hasSetup = markup.root.children.some(
    (child) => isElement(child) && child.tag === 'script' && attributeOf(child, 'setup'),
  )
  if (!hasSetup) return { ...markup, dialect: compat ? 'vue2' : 'vue3' }
  return compat ? parseFile(text, false) : { ...markup, dialect: 'setup' }
}

function toBlock(element: ElementNode, errors: CompilerError[]): Block {
  const { tag, loc, innerLoc = loc, props } = element
  const place = { line: loc.start.line, column: loc.start.column }
  if (tag !== tag.toLowerCase() && /^(?:template|script|style)$/i.test(tag)) {
    throw new Fault('SYNTAX_ERROR', `Vue would ignore <${tag}>. Write it in lower case.`, place)
  }
  const isUnclosed = errors.some(
    (error) => error.code === MISSING_END_TAG && error.loc?.start.offset === loc.start.offset,
  )
  if (isUnclosed) {
    const hint = tag === 'template' ? ', or look inside it for an unfinished {{, comment or quote' : ''
    throw new Fault('SYNTAX_ERROR', `<${tag}> is never closed. Add </${tag}>${hint}.`, place)
  }
  const attributes = props.map((prop) => [
    prop.name,
    prop.type === NodeTypes.ATTRIBUTE ? (prop.value?.content ?? '') : '',
  ])
  return {
    text: innerLoc.source,
    line: innerLoc.start.line,
    attributes: Object.fromEntries(attributes),
    place,
    element,
  }
}

async function include(job: Job, block: Block): Promise<Block> {
  const { src } = block.attributes
  if (!src || !['template', 'style'].includes(block.element.tag)) return block
  const request = sourceRequest(src)
  const filename = filenameOf(job, request)
  return { ...block, text: await readIncluded(job, filename, block.place), request, filename, line: 1 }
}
