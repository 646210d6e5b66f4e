/** A start tag of a page, and for a script its text. */
export interface Tag {
  name: string
  attributes: Record<string, string | undefined>
  text: string
  start: number
  /** Where the start tag ends. */
  contentStart: number
  end: number
}

const ATTRIBUTES = String.raw`((?:"[^"]*"|'[^']*'|[^'">])*)`
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<(script|style|textarea|title)\b${ATTRIBUTES}>([^]*?)</\1\s*>|<([a-z][\w-]*)${ATTRIBUTES}>`,
  'gi',
)
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g

/** The tags of a page, or of a server's template for one. */
export function readTags(html: string): Tag[] {
  return [...html.matchAll(MARKUP)].flatMap(({ 0: whole, index: start, ...groups }) => {
    const name = groups[1] ?? groups[4]
    const written = groups[2] ?? groups[5] ?? ''
    if (!name) return []
    const pairs = [...written.matchAll(ATTRIBUTE)].map(([, key = '', double, single, bare]) => [
      key.toLowerCase(),
      double ?? single ?? bare ?? '',
    ])
    return {
      name: name.toLowerCase(),
      attributes: Object.fromEntries(pairs.reverse()),
      text: groups[3] ?? '',
      start,
      contentStart: start + `<${name}${written}>`.length,
      end: start + whole.length,
    }
  })
}

/** Whether a tag is a script of a type; `''` stands for a classic one. */
export function isScript({ name, attributes }: Tag, type: 'module' | 'importmap' | ''): boolean {
  const written = attributes.type?.trim().toLowerCase() ?? ''
  return name === 'script' && written.replace(/^\w+\/javascript$/, '') === type
}
