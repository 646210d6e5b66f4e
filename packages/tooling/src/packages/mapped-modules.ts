import { scanScript } from '@loadway/loader/compile/scanner'
import { mapName } from '../project/import-map.ts'
import { reach } from '../vite/build/plan-chunks.ts'
import { isVendored, SCRIPT } from '../vite/project/file-kinds.ts'
import { localPath } from '../vite/project/page.ts'
import type { Project } from '../vite/project/project.ts'

/**
 * The files that the import map gives for its own names and for `requests`, and the vendored files that those import.
 * A build bundles them as packages, so it need neither compile nor copy them.
 */
export function mappedModules(project: Project, requests: string[]): string[] {
  const { importMap, mappedNames } = project.packages
  const mappedPath = (name: string): string | undefined => localPath(mapName(importMap, name) ?? '', '')
  const importsOf = (path: string): string[] =>
    (SCRIPT.test(path) ? scanScript(project.peek(path)) : [])
      .flatMap(
        ({ request }) => (request.startsWith('.') ? localPath(request, path) : mappedPath(request)) || [],
      )
      .filter(isVendored)
  return [
    ...reach(
      [...mappedNames, ...requests].flatMap((name) => mappedPath(name) || []),
      importsOf,
    ),
  ]
}
