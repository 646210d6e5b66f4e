import type { Style } from '@loadway/loader'
import type { Block } from './blocks.ts'
import { languageOf, readSheet } from './css/read-sheet.ts'
import { isEverydaySheet, protectUniversal, scopeSheet } from './css/scope.ts'
import { printCss, type CssNode } from './css/tree.ts'
import { splitAtUrls } from './css/urls.ts'
import type { CssVariable } from './css/variables.ts'
import type { Job } from './job.ts'

const OLD_TRANSITION = /-(?:enter|leave)(?![-\w])/
// Any way into a child component but `:deep(one selector)`.
const UNUSUAL_DEEP = />>>|\/deep|v-deep|:deep(?!\([^,()]*\))/

/** A component's `<style>` blocks, compiled. */
export interface ComponentStyles {
  sheets: Style[]
  /** The attribute that its elements need, if a block is scoped. */
  scopeId: string | undefined
  /** Whether slot content needs an attribute too. */
  slotted: boolean
  variables: CssVariable[]
  /** The generated class names, by the name of their module. */
  modules: Record<string, Record<string, string>>
}

/** Compiles the `<style>` blocks of a component whose attribute would be `scopeId`. */
export async function compileStyles(job: Job, blocks: Block[], scopeId: string): Promise<ComponentStyles> {
  const styles: ComponentStyles = {
    sheets: [],
    scopeId: undefined,
    slotted: false,
    variables: [],
    modules: {},
  }
  const trees = blocks.map(async (block) => ({
    block,
    nodes: await readSheet(
      job,
      block,
      block.attributes.lang || languageOf(block.filename ?? ''),
      block.place,
    ),
  }))
  for (const tree of await Promise.all(trees)) {
    const { attributes, filename, request } = tree.block
    let { nodes } = tree
    // A look at the text spares most sheets these steps, and their download.
    const written = printCss(nodes)
    if (written.includes('v-bind'))
      styles.variables.push(...(await import('./css/variables.ts')).bindVariables(nodes, scopeId))
    if (OLD_TRANSITION.test(written)) (await import('./vue2/selectors.ts')).modernizeTransitions(nodes, job)
    if ('module' in attributes) {
      const name = attributes.module || '$style'
      const { localizeSheet } = await import('./css/modules.ts')
      const module = await localizeSheet(job, nodes, { key: filename ?? job.filename + name, request })
      styles.modules[name] = { ...styles.modules[name], ...module.names }
      nodes = module.nodes
    }
    let css = printCss(nodes)
    if ('scoped' in attributes) {
      styles.scopeId = scopeId
      styles.slotted ||= css.includes('slotted(')
      if (UNUSUAL_DEEP.test(css)) (await import('./vue2/selectors.ts')).modernizeDeep(nodes, job)
      if (css.includes('*')) protectUniversal(nodes)
      css = await scope(job, nodes, scopeId, tree.block)
    }
    if (css) styles.sheets.push(splitAtUrls(attributes.media ? `@media ${attributes.media}{${css}}` : css))
  }
  return styles
}

async function scope(job: Job, nodes: CssNode[], scopeId: string, block: Block): Promise<string> {
  if (job.large || !isEverydaySheet(nodes)) {
    const { scopeAnySheet } = await import('./large/scope-css.ts')
    return scopeAnySheet(nodes, scopeId, block.place)
  }
  scopeSheet(nodes, scopeId)
  return printCss(nodes)
}
