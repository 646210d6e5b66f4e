import { Fault, type HandlerContext, LoadError } from '@loadway/loader'
import { isUrl, normalisePath, resolveFilename } from '@loadway/loader/paths'
import { InvalidRouteError, Route, RouteCollection, type RouteConfig } from '@loadway/routing'
import { RouteTable } from '@loadway/routing/route-table'
import { checkEntry } from './check-entry.ts'
import { forEnvironment } from './for-environment.ts'
import { type ImportConfig, importScope } from './import-scope.ts'
import type { RouteEntry, RouteFileParser } from './route-entry.ts'

/** A route file that is being read. */
interface RouteFile {
  filename: string
  /** Its folder, as the handled file would write it. */
  folder: string
  /** The files that import it, outermost first. */
  importers: string[]
  context: HandlerContext
}

function formatOf(filename: string): string | undefined {
  return /\.(json|ya?ml|xml)(?:\?.*)?$/i.exec(filename)?.[1]!.toLowerCase()
}

async function parserOf(format: string | undefined): Promise<RouteFileParser> {
  if (format === 'json') return (await import('./parse-json-routes.ts')).parseJsonRoutes
  if (format === 'xml') return (await import('./parse-xml-routes.ts')).parseXmlRoutes
  return (await import('./parse-yaml-routes.ts')).parseYamlRoutes
}

async function loadResource(name: string, config: ImportConfig, file: RouteFile): Promise<RouteCollection> {
  const { resource, type } = config
  if (/^@|[*{]|\/$/.test(resource)) {
    throw new InvalidRouteError(
      name,
      `a browser cannot search for "${resource}". Import each file by its path.`,
    )
  }
  const { context } = file
  // As in Symfony, a resource starts at the file that names it, with or without `./`.
  const isAbsolute = resource.startsWith('/') || isUrl(resource)
  const request = isAbsolute ? resource : file.folder + resource
  const filename = isAbsolute
    ? normalisePath(resource).replace(/^\//, '')
    : resolveFilename(`./${resource}`, file.filename)
  const importers = [...file.importers, file.filename]
  if (importers.includes(filename)) {
    const cycle = [...importers, filename].join(' -> ')
    throw new Fault('CYCLE', `Route "${name}": the imports form a cycle, ${cycle}. Remove one of them.`)
  }
  // Read here and not through a handler, so that a file keeps its Symfony name, such as `routes/admin.yaml`.
  const format = formatOf(`.${type}`) ?? formatOf(resource)
  const folder = request.slice(0, request.lastIndexOf('/') + 1)
  if (format) return readRoutes({ filename, folder, importers, context }, await context.read(request), format)

  const value = await context.load(request)
  if (value instanceof RouteCollection) return value
  const remedy = 'Import a route file or a script that exports one; a manifest names controllers itself.'
  throw new InvalidRouteError(name, `"${resource}" gives no RouteCollection. ${remedy}`)
}

/** The routes of one entry, in a collection of their own. */
async function buildEntry({ name, config: written }: RouteEntry, file: RouteFile): Promise<RouteCollection> {
  const config = checkEntry(name, written) as unknown as RouteConfig | ImportConfig
  if (!('resource' in config)) return RouteCollection.fromConfig({ [name]: config })
  const imported = await loadResource(name, config, file)
  return new RouteCollection().addCollection(
    new RouteCollection('', [], [imported]).configure(importScope(name, config)),
  )
}

/** Gives the collection the language of conditions, if the entry has one, and checks its text. */
async function prepareCondition({ name, config }: RouteEntry, collection: RouteCollection): Promise<void> {
  const { condition } = config as { condition?: string }
  if (!condition) return
  const { compileCondition } = await import('@loadway/routing/condition/compile-condition')
  collection.configure({ compileCondition })
  try {
    // One with a `%parameter%` is complete only in a router.
    if (!/%[\w.-]*%/.test(condition)) compileCondition(condition)
  } catch (error) {
    throw new InvalidRouteError(name, (error as Error).message)
  }
}

/** The error with its file, and its entry if it has no better place. */
function placed(error: unknown, filename: string, entry?: RouteEntry): unknown {
  if (error instanceof LoadError || !(error instanceof Error)) return error
  const { code, details } = error instanceof Fault ? error : new Fault('HANDLER_FAILED', '', { cause: error })
  return details.filename
    ? error
    : new Fault(code, error.message, { ...entry?.position, ...details, filename })
}

async function readRoutes(
  file: RouteFile,
  text: string,
  format: string | undefined,
): Promise<RouteCollection> {
  const parse = await parserOf(format)
  const collection = new RouteCollection()
  const names = new Set<string>()
  let entry: RouteEntry | undefined
  try {
    const entries = await forEnvironment(await parse(text), file.context)
    // All imports are requested at once, yet the first mistake in the file is the one reported.
    const outcomes = await Promise.allSettled(entries.map((each) => buildEntry(each, file)))
    for (const [index, outcome] of outcomes.entries()) {
      entry = entries[index]!
      if (outcome.status === 'rejected') throw outcome.reason
      await prepareCondition(entry, collection)
      const { members, aliases } = outcome.value
      for (const name of new RouteTable(outcome.value).names.keys()) {
        if (names.has(name)) throw new InvalidRouteError(name, 'the name is used twice. Rename one.')
        names.add(name)
      }
      for (const member of members) {
        if (member instanceof Route) collection.addRoute(member)
        else collection.addCollection(member)
      }
      for (const [name, { alias, deprecated }] of aliases) collection.addAlias(name, alias, deprecated)
    }
  } catch (error) {
    throw placed(error, file.filename, entry)
  }
  return collection
}

/** Turns the text of a route file, and the files that it imports, into a collection. */
export function loadRouteFile(
  filename: string,
  text: string,
  context: HandlerContext,
): Promise<RouteCollection> {
  return readRoutes({ filename, folder: './', importers: [], context }, text, formatOf(filename))
}
