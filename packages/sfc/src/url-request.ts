import { expandAlias } from '@loadway/loader/aliases'
import { resolveFilename } from '@loadway/loader/paths'
import type { Job } from './job.ts'

/** The request of a URL that starts with one of the app's aliases. As in Vite, a `~` may go before that. */
function aliasedRequest({ host }: Job, url: string): string | undefined {
  return [url, url.replace(/^~/, '')].find(
    (path) => expandAlias(path, host.settings?.pathAliases) !== undefined,
  )
}

/** Whether a URL starts with one of the app's aliases. */
export function isAliased(job: Job, url: string): boolean {
  return aliasedRequest(job, url) !== undefined
}

/** Whether a URL in CSS names a file of the app: it starts at the file that holds it, or with an alias. */
export function isLocalUrl(job: Job, url: string): boolean {
  return !/^(?:$|[/#?]|[a-z][\w+.-]*:)/i.test(url) || isAliased(job, url)
}

/** A local URL as a request and its `?query#hash`. `via` is the request of the included file that holds it. */
export function urlToRequest(job: Job, url: string, via = './'): [request: string, suffix: string] {
  const aliased = aliasedRequest(job, url)
  const folder = aliased ? '' : via.slice(0, via.lastIndexOf('/') + 1)
  const [, name = '', suffix = ''] = /^(.[^?#]*)(.*)/s.exec(aliased ?? url) ?? []
  return [folder + decodePath(name.replace(/^\.\//, '')), suffix]
}

/** The loader path of a request of the file being compiled. */
export function filenameOf({ host, filename }: Job, request: string): string {
  return expandAlias(request, host.settings?.pathAliases) ?? resolveFilename(request, filename)
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    // A lone percent sign is part of the name.
    return path
  }
}
