import type { CompiledFile } from '@loadway/loader'
import { endingOf } from '@loadway/loader/graph/forms'
import type { UnitParts } from '@loadway/loader/link/unit'
import type { RequestResolver } from '../../analysis/request-resolver.ts'
import type { App } from '../project/app.ts'
import { localPath } from '../project/page.ts'

/** What a browser would learn of a file's requests by trying, or from the page. */
export interface FileLinks extends Pick<UnitParts, 'endings' | 'importMap'> {
  /** The loader paths that were tried and are not there. */
  passedOver: string[]
  /** Requests for the URLs of the files that it gives to `import.meta.resolve`. */
  resolved: string[]
}

/** Finds the links of the compiled file `filename`. */
export function findLinks(
  { dependencies, lazy = [], scripts }: CompiledFile,
  filename: string,
  resolver: RequestResolver,
  app: App,
): FileLinks {
  const links: FileLinks = { passedOver: [], resolved: [] }
  for (const request of [...dependencies.map((dependency) => dependency.request), ...lazy]) {
    const found = resolver.resolve(request, filename)
    if (!('passedOver' in found) || !found.passedOver) continue
    links.passedOver.push(...found.passedOver)
    if (found.kind === 'file') (links.endings ??= {})[request] = endingOf(found.filename)
  }
  if (!scripts.some(({ resolves }) => resolves)) return links

  const toRoot = app.folder.replace(/[^/]+/g, '..')
  const entries = Object.entries(app.packages.importMap)
  links.importMap = Object.fromEntries(
    entries.map(([name, address]) => [name, address.replace(/^(?=\.)/, toRoot)]),
  )
  for (const request of scripts.flatMap(({ resolves = [] }) => resolves)) {
    const found = resolver.resolve(request, filename)
    const mapped = found.kind === 'package' && localPath(found.address ?? '', '')
    const path = mapped ? `/${app.filenameOf(mapped)}` : request.replace(/\?.*/, '')
    if (path && resolver.resolve(`${path}?url`, filename).kind === 'file') links.resolved.push(`${path}?url`)
  }
  return links
}
