import { positionAt } from '@loadway/loader/position'
import { scanScript } from '@loadway/loader/compile/scanner'
import { findModuleSyntaxError } from '@loadway/loader/compile/syntax-error'
import { DiskLookup } from '../../project/disk-lookup.ts'
import { inPlaceOnPage } from '../../project/pages.ts'
import { type Problem, problemOf } from '../problem.ts'
import { isScript } from '../project/html.ts'
import { frameworkName } from '../project/packages.ts'
import { localPath, type Page } from '../project/page.ts'
import type { Project } from '../project/project.ts'

/** The mistakes in a page's module scripts, on the page's own lines; the bundler counts from the tag. */
export function findPageProblems({ root, packages }: Project, page: Page): Problem[] {
  const disk = new DiskLookup(root)
  const scripts = page.tags.filter((tag) => isScript(tag, 'module'))
  return scripts.flatMap(({ attributes, start, contentStart, text }): Problem[] => {
    const { src } = attributes
    if (src !== undefined) {
      const path = localPath(src, page.path)
      if (!path || disk.has(path) || frameworkName(src) || 'vite-ignore' in attributes) return []
      const reason = `"${src}": ${disk.explainMissing(path)}`
      return [{ filename: page.path, ...positionAt(page.html, start), code: 'NOT_FOUND', reason }]
    }
    const inPlace = inPlaceOnPage(page.html, contentStart, text)
    const fault = findModuleSyntaxError(inPlace)
    if (fault) return [problemOf(fault, page.path)]
    return scanScript(inPlace).flatMap(({ request, line, column, optional }) => {
      const path = /^[./]/.test(request) ? localPath(request, page.path) : undefined
      const isFound = path ? disk.has(path) : /:|^loadway\//.test(request) || packages.homeOf(request)
      if (optional || isFound || frameworkName(request)) return []
      const reason = path ? disk.explainMissing(path) : 'Install the package, or add it to the import map.'
      return [{ filename: page.path, line, column, code: 'NOT_FOUND', reason: `"${request}": ${reason}` }]
    })
  })
}
