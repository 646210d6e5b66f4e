import type { Environment, Module } from '@loadway/kernel'
import { positionAt } from '@loadway/loader/position'
import { scanScript } from '@loadway/loader/compile/scanner'
import { findModuleSyntaxError } from '@loadway/loader/compile/syntax-error'
import { isBuiltInPlugin } from '@loadway/plugins/app-plugins/built-in-plugins'
import type { ElementNode } from '@vue/compiler-dom'
import { listAppFiles } from '../project/app-files.ts'
import { manifestOf } from '../project/module-files.ts'
import { inPlaceOnPage, readPages } from '../project/pages.ts'
import { isOldLibrary } from '../vite/project/file-kinds.ts'
import type { FileGraph } from './file-graph.ts'
import type { Findings, Place } from './findings.ts'
import { attributeOf, parseSource, type SourceTree } from './source-tree.ts'

/** Where a name first stands in a checked file, as a whole string or as a key of YAML. */
export function placeOfName(graph: FileGraph, filename: string, name: string): Place {
  const text = graph.files.get(filename)?.text ?? ''
  const escaped = name.replace(/[^\w]/g, '\\$&')
  const offset = text.search(new RegExp(`['"\`]${escaped}['"\`]|(?<=^\\s*)${escaped}\\s*:`, 'm'))
  return { filename, ...(offset >= 0 && positionAt(text, offset)) }
}

/** The loader path of a layout. */
export function layoutPath({ layoutNamespace }: Environment, name: string): string {
  return `${layoutNamespace}/${name.replace(/\.vue$/, '')}.vue`
}

/** Follows what environment.js names, and queues the code in the app's folders, which a computed path may load. */
export function followEnvironment(root: string, environment: Environment, graph: FileGraph): void {
  const { registeredModules, handlers = {}, plugins, pluginNamespace, errorViews } = environment
  const follow = (name: unknown, request = name): void => {
    if (typeof name === 'string') graph.follow(String(request), placeOfName(graph, 'environment.js', name))
  }
  for (const registration of registeredModules)
    follow(registration.name, manifestOf(root, environment, registration))
  for (const path of [...Object.values(handlers), ...Object.values(errorViews)]) follow(path)
  for (const name of plugins) if (!isBuiltInPlugin(name)) follow(name, `${pluginNamespace}/${name}`)

  // Elsewhere a script may be a server's or a page's, and Asset/ may hold classic scripts.
  const folders = [environment.moduleNamespace, environment.layoutNamespace, pluginNamespace, 'Handler']
  const isOwnScript = (path: string): boolean =>
    /\.([cm]?[jt]s)$/i.test(path) &&
    !/\/Asset\/(?!languages\/)/.test(path) &&
    folders.some((folder) => path.startsWith(`${folder}/`))
  for (const path of listAppFiles(root))
    if ((/\.vue$/i.test(path) && !isOldLibrary(path)) || isOwnScript(path)) graph.add(path)
}

/** Follows the language pack of each locale that a module supports. */
export function followLanguages(module: Module, manifest: string, graph: FileGraph): void {
  for (const locale of module.manifest.supportedLocales ?? []) {
    const path = `${module.map().languagePath()}/${locale}`
    const pack = [`${path}.js`, `${path}.json`, path].find(
      (request) => graph.resolver.resolve(request).kind === 'file',
    )
    graph.follow(
      pack ?? (/\.(js|json)$/.test(locale) ? path : `${path}.js`),
      placeOfName(graph, manifest, locale),
    )
  }
}

/** The browser fetches the imports of an inline script by their URLs. */
function checkInlineModule(
  page: SourceTree,
  { children }: ElementNode,
  graph: FileGraph,
  findings: Findings,
): void {
  const code = children[0]?.loc
  if (!code) return
  const inPlace = inPlaceOnPage(page.text, code.start.offset, code.source)
  // A server may have yet to fill in its template's holes.
  const fault = /\{[{%]|<[?%]/.test(code.source) ? undefined : findModuleSyntaxError(inPlace)
  if (fault) findings.failure(fault, page.filename)
  for (const { request, line, column } of scanScript(inPlace)) {
    if (request.startsWith('./')) graph.checkUrl(request, { filename: page.filename, line, column })
  }
}

/** Follows the files and layouts that the pages in the app's root name, and gives these pages. */
export async function followPages(
  root: string,
  environment: Environment,
  graph: FileGraph,
  findings: Findings,
): Promise<SourceTree[]> {
  const pages = await Promise.all(readPages(root).map(({ name, html }) => parseSource(name, html)))
  for (const page of pages) {
    for (const element of page.elements) {
      const link = attributeOf(page, element, element.tag === 'link' ? 'href' : 'src')
      if (link) graph.checkUrl(link.value, link.place)
      if (element.tag === 'script' && attributeOf(page, element, 'type')?.value === 'module')
        checkInlineModule(page, element, graph, findings)
      const layout = attributeOf(page, element, 'data-layout')
      if (layout && /^[\w./-]+$/.test(layout.value))
        graph.follow(layoutPath(environment, layout.value), layout.place)
    }
  }
  return pages
}
