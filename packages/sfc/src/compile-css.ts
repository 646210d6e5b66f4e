import type { CompiledFile, CompileHost } from '@loadway/loader'
import { compileScript } from '@loadway/loader/compile/compile-script'
import { readSheet } from './css/read-sheet.ts'
import { printCss } from './css/tree.ts'
import { splitAtUrls } from './css/urls.ts'
import type { Job } from './job.ts'

/** The compile step of `.css` files. The value of a `.module.css` file is its class names; that of any other is `{}`. */
export async function compileCss(filename: string, text: string, host: CompileHost): Promise<CompiledFile> {
  const job: Job = { filename, host, large: false, warnings: [] }
  const sheet = await readSheet(job, { text, line: 1 })
  const { nodes, names } = /\.module\.\w+$/i.test(filename)
    ? await (await import('./css/modules.ts')).localizeSheet(job, sheet, { key: filename })
    : { nodes: sheet, names: {} }
  const { script } = await compileScript(`module.exports = ${JSON.stringify(names)}`)
  return {
    scripts: [script],
    dependencies: [],
    styles: [splitAtUrls(printCss(nodes))],
    warnings: job.warnings,
  }
}
