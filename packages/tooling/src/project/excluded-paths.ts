import { existsSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { normalizePath } from 'vite'

/** The values of `--exclude`, as paths from the root. A misspelt one would leave nothing out, so it is an error. */
export function excludedPaths(root: string, given: string[] = []): string[] {
  return given.map((written) => {
    const path = normalizePath(relative(root, resolve(root, written)))
    if (path && !path.startsWith('..') && existsSync(resolve(root, path))) return path
    throw new Error(
      `Cannot exclude "${written}". Give the path of a file or folder inside ${root}, such as Module/Reports.`,
    )
  })
}
