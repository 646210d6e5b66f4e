import { Fault } from '@loadway/loader'
import type { Block, Blocks } from './blocks.ts'
import { padded, preprocess, warnOfHabit, type Job } from './job.ts'
import { sourceRequest } from './source-request.ts'

/** A component's script blocks, in JavaScript or TypeScript. */
export interface Scripts {
  script: Block | undefined
  setup: Block | undefined
  typescript: boolean
}

const TYPESCRIPT = /^(?:ts|typescript)$/i
const JAVASCRIPT = /^(?:|js|javascript|babel)$/i

/** Checks the script blocks, and runs those in another language through its handler. */
export async function prepareScripts(job: Job, blocks: Blocks): Promise<Scripts> {
  const external = [blocks.setup, blocks.script].find((block) => block?.attributes.src)
  if (blocks.setup && external) {
    const reason = 'With <script setup>, no script can have "src". Put the code in the block, or import it.'
    throw new Fault('COMPILE_ERROR', reason, external.place)
  }
  const both = [blocks.script, blocks.setup]
  const [script, setup] = await Promise.all(both.map(async (block) => block && translate(job, block)))
  for (const block of [script, setup]) {
    if (!block || !/\$(?:listeners|children|scopedSlots)/.test(block.text)) continue
    const { findRemovedProperties } = await import('./vue2/properties.ts')
    for (const warning of findRemovedProperties(padded(block))) warnOfHabit(job, warning)
  }
  return { script, setup, typescript: both.some((block) => TYPESCRIPT.test(block?.attributes.lang ?? '')) }
}

async function translate(job: Job, block: Block): Promise<Block> {
  const { lang = '', src } = block.attributes
  if (src || TYPESCRIPT.test(lang) || JAVASCRIPT.test(lang)) return block
  return { ...block, text: (await preprocess(job, lang, block, block.place)).text }
}

/** The source of a plain `<script>`, on its own lines. */
export function plainScript(block: Block | undefined): string {
  if (!block) return ''
  const { src } = block.attributes
  if (!src) return padded(block)
  // The file is loaded as any script is. Several components may share it, so each takes a copy.
  const request = JSON.stringify(sourceRequest(src))
  const text = `export * from ${request}; export default { ...use(${request}) }`
  return padded({ text, line: block.line })
}
