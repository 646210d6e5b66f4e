import { resolveFilename } from '@loadway/loader/paths'
import { padded, preprocess, readIncluded, type Job, type Passage, type Place } from '../job.ts'
import { isRelativeUrl, urlToRequest } from '../url-request.ts'
import { parseCss } from './parse-css.ts'
import { closingBracket, STRING, type CssNode } from './tree.ts'
import { addressOf, markUrls, URL_CALL } from './urls.ts'

const PLAIN_LANGUAGES = ['css', 'postcss', 'pcss']

/** A style sheet as a tree, preprocessed, with its local `@import`s inlined and its URLs marked. */
export async function readSheet(
  job: Job,
  passage: Passage,
  lang = 'css',
  place: Place = {},
): Promise<CssNode[]> {
  const nodes = await readWithImports(job, passage, lang, place, [passage.filename ?? job.filename])
  // The imports that are left to the browser count only at the top, where nothing but layer names may precede them.
  const leads = ({ head, children }: CssNode): boolean => !children && /^@(?:import|layer)\b/i.test(head)
  if (!nodes.some(({ head }) => /^@import\b/i.test(head))) return nodes
  return [...nodes.filter(leads), ...nodes.filter((node) => !leads(node))]
}

/** The language of a style sheet that is named by a path. */
export function languageOf(path: string): string {
  return /\.(s[ac]ss|less|styl|stylus)$/i.exec(path)?.[1] ?? 'css'
}

async function readWithImports(
  job: Job,
  passage: Passage,
  lang: string,
  place: Place,
  importers: string[],
): Promise<CssNode[]> {
  const css = PLAIN_LANGUAGES.includes(lang.toLowerCase())
    ? passage
    : await preprocess(job, lang, { ...passage, text: padded(passage) }, place)
  const nodes = parseCss(css, job.warnings).filter(({ head }) => !/^@charset\b/i.test(head))
  markUrls(nodes, passage.request)

  const importRule = new RegExp(String.raw`^@import\s*(${STRING}|${URL_CALL})([^]*)`, 'i')
  const expanded = nodes.map(async (node) => {
    const [, target = '', conditions = ''] = importRule.exec(node.head) ?? []
    if (!isRelativeUrl(addressOf(target))) return [node]
    const [request] = urlToRequest(addressOf(target), passage.request)
    const filename = resolveFilename(request, job.filename)
    // As in browsers, an import that closes a cycle is skipped.
    if (importers.includes(filename)) return []
    const imported = { text: await readIncluded(job, filename, node.place), request, filename, line: 1 }
    const inner = await readWithImports(job, imported, languageOf(filename), node.place, [
      ...importers,
      filename,
    ])
    return applyConditions(inner, conditions.trim(), node.place)
  })
  return (await Promise.all(expanded)).flat()
}

/** Wraps imported rules in what their `@import` listed: `layer(a) supports(b) screen`. */
function applyConditions(nodes: CssNode[], conditions: string, place: Place): CssNode[] {
  if (!conditions) return nodes
  const keyword = /^(?:layer|supports)\b/i.exec(conditions)?.[0]
  if (!keyword) return [{ head: `@media ${conditions}`, children: nodes, place }]
  const end = conditions[keyword.length] === '(' ? closingBracket(conditions, keyword.length) : keyword.length
  const argument = conditions.slice(keyword.length, end)
  const head = /^layer/i.test(keyword) ? `@layer ${argument.slice(1, -1)}` : `@supports ${argument}`
  return [{ head, children: applyConditions(nodes, conditions.slice(end).trim(), place), place }]
}
