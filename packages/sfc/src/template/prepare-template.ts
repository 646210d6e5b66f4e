import type { Dependency } from '@loadway/loader/compile/compiled-file'
import { createRoot, type NodeTransform, type RootNode, type SourceLocation } from '@vue/compiler-dom'
import type { Block, Blocks } from '../blocks.ts'
import { preprocess, warnOfHabit, type Job, type Place } from '../job.ts'
import { bindAssetUrls } from './asset-urls.ts'
import type { Warn } from './ast.ts'
import { isPlainVue3 } from './is-plain-vue3.ts'
import { parseMarkup } from './parse-markup.ts'
import type { Repairs } from './repair-template.ts'

/** A tree that is ready for either compiler. */
export interface Template {
  root: RootNode
  /** What the compiler must run on it besides Vue's own transforms. */
  transforms: NodeTransform[]
  /** Where a node of the tree was written. */
  placeOf(loc: SourceLocation | undefined): Place
}

/** A component's template, and what it needs of the component. */
export interface ComponentTemplate extends Template {
  assets: Dependency[]
  /** Options that the component needs for it, as code. */
  additions: string[]
}

/** Parses the template and makes it well-formed Vue 3, with a warning for each change. */
export async function prepareTemplate(job: Job, block: Block, blocks: Blocks): Promise<ComponentTemplate> {
  const { lang = 'html', src } = block.attributes
  const isVue2 = job.dialect === 'vue2'
  const generated = lang !== 'html' && lang !== ''
  const { text } = generated
    ? await preprocess(job, lang, { ...block, text: dedent(block.text) }, block.place)
    : block
  const { root, errors } =
    generated || src
      ? await parseMarkup(text, 'html', isVue2 ? 'preserve' : 'condense')
      : { root: createRoot(block.element.children, text), errors: blocks.errors }

  const placeOf = (loc: SourceLocation | undefined): Place =>
    generated || !loc
      ? block.place
      : { filename: block.filename, line: loc.start.line, column: loc.start.column }
  const warn: Warn = ({ loc }, message) => job.warnings.push({ ...placeOf(loc), message })
  const habit: Warn = ({ loc }, message) => warnOfHabit(job, { ...placeOf(loc), message })

  let repairs: Repairs = { additions: [], transforms: [] }
  if (isVue2 || errors.length > 0 || 'functional' in block.attributes || !isPlainVue3(root)) {
    const { repairTemplate } = await import('./repair-template.ts')
    repairs = repairTemplate({ root, errors }, blocks, { warn, habit, isVue2 })
  }
  return { root, placeOf, ...repairs, assets: bindAssetUrls(job, root, block.request, warn) }
}

// Languages such as Pug read indentation, and a block's own is not theirs.
function dedent(text: string): string {
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? []
  const common = indents.reduce((least, indent) => Math.min(least, indent.length), text.length)
  return text.replace(/^[ \t]+/gm, (indent) => indent.slice(common))
}
