import { padded, preprocess, type Job, type Passage, type Place } from '../job.ts'
import { parseCss } from './parse-css.ts'
import type { CssNode } from './tree.ts'
import { markUrls } from './urls.ts'

const PLAIN_LANGUAGES = ['css', 'postcss', 'pcss']

/** A style sheet as a tree, preprocessed, with its local `@import`s inlined and its URLs marked. */
export async function readSheet(
  job: Job,
  passage: Passage,
  lang = 'css',
  place: Place = {},
): Promise<CssNode[]> {
  const nodes = await readAlone(job, passage, lang, place)
  if (!nodes.some(({ head }) => /^@import\b/i.test(head))) return nodes
  const { inlineImports } = await import('./imports.ts')
  return inlineImports(job, nodes, passage, (imported, at) =>
    readAlone(job, imported, languageOf(imported.filename!), at),
  )
}

/** The language of a style sheet that is named by a path. */
export function languageOf(path: string): string {
  return /\.(s[ac]ss|less|styl|stylus)$/i.exec(path)?.[1] ?? 'css'
}

async function readAlone(job: Job, passage: Passage, lang: string, place: Place): Promise<CssNode[]> {
  const css = PLAIN_LANGUAGES.includes(lang.toLowerCase())
    ? passage
    : await preprocess(job, lang, { ...passage, text: padded(passage) }, place)
  const nodes = parseCss(css, job.warnings).filter(({ head }) => !/^@charset\b/i.test(head))
  if (/url|image-set/i.test(css.text)) markUrls(job, nodes, passage.request)
  return nodes
}
