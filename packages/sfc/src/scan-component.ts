import { scanRequests } from '@loadway/loader/compile/scanner'
import { scanImports } from './scan-imports.ts'
import { sourceRequest } from './source-request.ts'

/** The compiler that reads a `<script setup>`. */
export type SetupCompiler = 'small' | 'large'

/** What a look at a .vue file tells, before any compiler is there. */
export interface ComponentScan {
  requests: string[]
  /** The compiler that its `<script setup>` is likely to need. */
  setup?: SetupCompiler
  /** Whether a script is TypeScript. */
  typescript?: boolean
}

const ATTRIBUTES = String.raw`((?:"[^"]*"|'[^']*'|[^"'>])*)`

/** The top-level elements of a .vue file. */
export function* blocksOf(
  text: string,
): Generator<[tag: string, attributes: string, content: string, start: number]> {
  const tags = new RegExp(String.raw`<!--[^]*?(?:-->|$)|<(/?)([a-z][\w-]*)(?=[\s/>])${ATTRIBUTES}>`, 'gi')
  let depth = 0
  for (let match; (match = tags.exec(text));) {
    const [, closes, tag, attributes = ''] = match
    if (!tag) continue
    const isEmpty = attributes.endsWith('/')
    if (tag === 'template') {
      if (depth === 0) yield [tag, attributes, '', tags.lastIndex]
      if (!isEmpty) depth += closes ? -1 : 1
    } else if (depth === 0 && !closes) {
      const end = isEmpty ? tags.lastIndex : text.indexOf(`</${tag}`, tags.lastIndex)
      if (end < 0) return
      yield [tag, attributes, text.slice(tags.lastIndex, end), tags.lastIndex]
      tags.lastIndex = end
    }
  }
}

/** Finds the files that a component names. It is only a head start: the compile step has the last word. */
export function scanComponent(text: string): ComponentScan {
  const scan: ComponentScan = { requests: [] }
  let scripts = 0
  for (const [tag, attributes, content] of blocksOf(text)) {
    if (!/^(?:template|script|style)$/.test(tag)) continue
    const src = /\ssrc\s*=\s*["']([^"']+)/.exec(attributes)?.[1]
    const lang = /\slang\s*=\s*["']?(\w+)/.exec(attributes)?.[1]
    if (src) scan.requests.push(sourceRequest(src) + (tag === 'script' ? '' : '?raw'))
    else if (tag === 'style' && !lang) scan.requests.push(...scanImports(content))
    else if (tag === 'script') {
      scan.requests.push(...scanRequests(content))
      if (lang === 'ts') scan.typescript = true
      if (/\ssetup\b/.test(attributes)) scan.setup = 'small'
      if (++scripts > 1) scan.setup = 'large'
    }
  }
  return scan
}
