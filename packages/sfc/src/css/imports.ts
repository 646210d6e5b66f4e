import { readIncluded, type Job, type Passage, type Place } from '../job.ts'
import { filenameOf, isLocalUrl, urlToRequest } from '../url-request.ts'
import { closingBracket, STRING, type CssNode } from './tree.ts'
import { addressOf, URL_CALL } from './urls.ts'

/** Reads one sheet, and leaves its imports as they are. `place` is where it is named. */
export type ReadAlone = (passage: Passage, place: Place) => Promise<CssNode[]>

/** The nodes of a sheet, with those of each local `@import` in its place. */
export async function inlineImports(
  job: Job,
  sheet: CssNode[],
  origin: Passage,
  read: ReadAlone,
): Promise<CssNode[]> {
  const importRule = new RegExp(String.raw`^@import\s*(${STRING}|${URL_CALL})([^]*)`, 'i')

  async function expand(nodes: CssNode[], passage: Passage, importers: string[]): Promise<CssNode[]> {
    const expanded = nodes.map(async (node) => {
      const [, target = '', conditions = ''] = importRule.exec(node.head) ?? []
      if (!isLocalUrl(job, addressOf(target))) return [node]
      const [request] = urlToRequest(job, addressOf(target), passage.request)
      const filename = filenameOf(job, request)
      // As in browsers, an import that closes a cycle is skipped.
      if (importers.includes(filename)) return []
      const imported = { text: await readIncluded(job, filename, node.place), request, filename, line: 1 }
      const inner = await expand(await read(imported, node.place), imported, [...importers, filename])
      return applyConditions(inner, conditions.trim(), node.place)
    })
    return (await Promise.all(expanded)).flat()
  }

  const nodes = await expand(sheet, origin, [origin.filename ?? job.filename])
  // The imports that are left to the browser count only at the top, where nothing but layer names may precede them.
  const leads = ({ head, children }: CssNode): boolean => !children && /^@(?:import|layer)\b/i.test(head)
  if (!nodes.some(({ head }) => /^@import\b/i.test(head))) return nodes
  return [...nodes.filter(leads), ...nodes.filter((node) => !leads(node))]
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
