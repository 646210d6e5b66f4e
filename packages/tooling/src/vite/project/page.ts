import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { positionAt } from '@loadway/loader/position'
import { flattenImportMap, type ImportMap } from '../../project/import-map.ts'
import { formatProblem, problemOf } from '../problem.ts'
import { isScript, readTags, type Tag } from './html.ts'

/** The path in the project that a URL in a file names; `undefined` for one on another server. */
export function localPath(url: string, from: string): string | undefined {
  if (/^([a-z][\w+.-]*:|\/\/|#|$)/i.test(url)) return undefined
  const path = url.replace(/[?#].*/, '').replace(/(%[\da-f]{2})+/gi, (escaped) => {
    return Buffer.from(escaped.replaceAll('%', ''), 'hex').toString()
  })
  return posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path)
}

/** An HTML file, or a server's template for one. */
export class Page {
  readonly path: string
  readonly html: string
  readonly tags: Tag[]
  /** Whether a build turns it into a page with an entry. Any other is copied, or is the server's. */
  readonly isEntry: boolean

  constructor(path: string, html: string) {
    this.path = path
    this.html = html
    this.tags = readTags(html)
    this.isEntry = path.endsWith('.html') && this.tags.some((tag) => isScript(tag, 'module'))
  }

  /** The texts of its inline scripts of a type. */
  inlineScripts(type: 'module' | ''): string[] {
    return this.tags.filter((tag) => isScript(tag, type) && tag.text.trim()).map(({ text }) => text)
  }

  /** The project's files among its scripts of a type. */
  scriptFiles(type: 'module' | ''): string[] {
    const scripts = this.tags.filter((tag) => isScript(tag, type))
    return scripts.flatMap(({ attributes }) => localPath(attributes.src ?? '', this.path) ?? [])
  }

  /** Its import maps, merged. Relative addresses are made to start at the project's root. */
  importMap(): ImportMap {
    const maps = this.tags.filter((tag) => isScript(tag, 'importmap')).map((tag) => this.#imports(tag))
    return Object.assign({}, ...maps.reverse())
  }

  #imports({ text, start }: Tag): ImportMap {
    try {
      return flattenImportMap(JSON.parse(text), this.path)
    } catch (cause) {
      // A template's map is complete only once the server has rendered it.
      if (!this.isEntry) return {}
      const place = `${this.path}:${positionAt(this.html, start).line}`
      throw new Error(`${place}: the import map is not valid JSON. ${(cause as Error).message}`, { cause })
    }
  }
}

/** Reads a page. One that a build has to write again must be in Unicode; of any other, the tags are enough. */
export function readPage(root: string, path: string): Page {
  const bytes = readFileSync(join(root, path))
  try {
    return new Page(path, decodeText(bytes))
  } catch (cause) {
    const page = new Page(path, bytes.toString('latin1'))
    if (page.isEntry) throw new Error(formatProblem(problemOf(cause, path), page.html), { cause })
    return page
  }
}
