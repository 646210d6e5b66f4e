import type { Style } from '@loadway/loader'
import type { Block } from './blocks.ts'
import { languageOf, readSheet } from './css/read-sheet.ts'
import { isEverydaySheet, protectUniversal, scopeSheet } from './css/scope.ts'
import { printCss, type CssNode } from './css/tree.ts'
import { splitAtUrls } from './css/urls.ts'
import { bindVariables, type CssVariable } from './css/variables.ts'
import { modernizeDeep, modernizeTransitions } from './vue2/selectors.ts'
import type { Job } from './job.ts'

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
    styles.variables.push(...bindVariables(nodes, scopeId))
    modernizeTransitions(nodes, job.warnings)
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
      styles.slotted ||= /slotted\(/.test(css)
      css = await scope(job, nodes, scopeId, tree.block)
    }
    if (css) styles.sheets.push(splitAtUrls(css))
  }
  return styles
}

async function scope(job: Job, nodes: CssNode[], scopeId: string, block: Block): Promise<string> {
  modernizeDeep(nodes, job.warnings)
  protectUniversal(nodes)
  if (job.large || !isEverydaySheet(nodes)) {
    const { scopeAnySheet } = await import('./large/scope-css.ts')
    return scopeAnySheet(nodes, scopeId, block.place)
  }
  scopeSheet(nodes, scopeId)
  return printCss(nodes)
}
