import type { Style } from '@loadway/loader'
import { aliasAdvice } from '@loadway/loader/aliases'
import type { Job } from '../job.ts'
import { isAliased, isLocalUrl, urlToRequest } from '../url-request.ts'
import { descendants, isDeclaration, STRING, type CssNode } from './tree.ts'

// The parser lets no NUL through, so it can set requests apart in CSS text that other steps still rewrite.
const MARK = '\0'

/** The source of a pattern for `url(...)`, quoted or not. */
export const URL_CALL = String.raw`url\(\s*(?:${STRING}|(?:[^)\\"']|\\[^])*)\s*\)`

/** The address in a CSS string or in a `url(...)`. */
export function addressOf(token: string): string {
  return token
    .replace(/^url\(([^]*)\)$/i, '$1')
    .trim()
    .replace(/^(["'])([^]*)\1$/, '$2')
    .replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex: string | undefined, character: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
    )
}

/** Marks the local URLs of declarations as requests. `via` is the request of the file that holds them. */
export function markUrls(job: Job, nodes: CssNode[], via: string | undefined): void {
  const tokens = new RegExp(
    String.raw`(?<![\w-])${URL_CALL}|(?:image-set\(|,)\s*(?:${STRING})|${STRING}`,
    'gi',
  )

  function mark(token: string, { place }: CssNode): string {
    const address = addressOf(token)
    if (!isLocalUrl(job, address)) return token
    const advice = !isAliased(job, address) && aliasAdvice(address)
    if (advice) job.warnings.push({ ...place, message: `url(${address}): ${advice}` })
    const [request, suffix] = urlToRequest(job, address, via)
    return `url("${MARK}${encodeURIComponent(`${request}?url`)}${MARK}${suffix.replace(/["\\\n]/g, encodeURIComponent)}")`
  }

  for (const node of descendants(nodes, true)) {
    if (!isDeclaration(node) || !/(?:url|image-set)\(/i.test(node.head)) continue
    // Only in an image set is a plain string an address.
    const isImageSet = /image-set\(/i.test(node.head)
    node.head = node.head.replace(tokens, (token) => {
      if (/^url/i.test(token)) return mark(token, node)
      const quote = token.search(/["']/)
      return isImageSet && quote > 0 ? token.slice(0, quote) + mark(token.slice(quote), node) : token
    })
  }
}

/** Cuts printed CSS at its marked requests. */
export function splitAtUrls(css: string): Style {
  return css.split(MARK).map((part, index) => (index % 2 ? decodeURIComponent(part) : part))
}
