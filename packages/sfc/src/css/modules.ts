import { Fault } from '@loadway/loader'
import { readIncluded, type Job, type Place } from '../job.ts'
import { filenameOf, urlToRequest } from '../url-request.ts'
import { shortHash } from '../short-hash.ts'
import { languageOf, readSheet } from './read-sheet.ts'
import { parseSelectors, printSelectors, pseudoOf } from './selectors.ts'
import { descendants, isRule, renameKeyframes, type CssBlock, type CssNode } from './tree.ts'

/** A sheet whose names are its own. */
export interface CssModule {
  nodes: CssNode[]
  /** For each name as written, the classes to put on an element. */
  names: Record<string, string>
}

/** Where a module's sheet comes from. */
export interface ModuleOrigin {
  /** What its generated names depend on. */
  key: string
  /** The request of its file, if that is not the file being compiled. */
  request?: string
  /** The keys of the modules that compose from it. */
  composers?: string[]
}

/** Gives a sheet's classes, ids and keyframes names of their own, and follows `composes`. */
export async function localizeSheet(job: Job, sheet: CssNode[], origin: ModuleOrigin): Promise<CssModule> {
  const suffix = `_${shortHash(origin.key)}`
  const names = new Map<string, string[]>()
  const localize = (name: string): string => {
    const plain = name.replaceAll('\\', '')
    if (!names.has(plain)) names.set(plain, [plain + suffix])
    return name + suffix
  }

  const value = sheet.find(({ head }) => /^@value\s/.test(head))
  if (value) throw new Fault('COMPILE_ERROR', '@value is not supported. Use a custom property.', value.place)

  for (const { head } of sheet.flatMap((node) => (node.head === ':export' && node.children) || [])) {
    names.set(head.slice(0, head.indexOf(':')).trim(), [head.slice(head.indexOf(':') + 1).trim()])
  }
  const nodes = sheet.filter(({ head }) => head !== ':export')

  renameKeyframes(nodes, (name) => /^:global\((.*)\)$/.exec(name)?.[1] ?? localize(name))
  const rules = descendants(nodes).filter(isRule)
  const written = rules.map(({ head }) => head)
  for (const rule of rules) rule.head = localizeList(rule.head, true, localize)

  const borrowed = new Map<string, CssModule>()
  for (const [index, rule] of rules.entries()) {
    for (const { wanted, source, place } of takeCompositions(rule)) {
      let classes = wanted
      if (source !== 'global') {
        if (source && !borrowed.has(source)) borrowed.set(source, await borrow(job, source, origin, place))
        const other = borrowed.get(source ?? '')?.names
        classes = wanted.flatMap(
          (name) => (other ? other[name] : names.get(name)) ?? unknownClass(name, place),
        )
      }
      for (const name of composingClasses(written[index] ?? '', place)) names.get(name)?.push(...classes)
    }
  }
  return {
    nodes: [...[...borrowed.values()].flatMap((module) => module.nodes), ...nodes],
    names: Object.fromEntries([...names].map(([name, classes]) => [name, classes.join(' ')])),
  }
}

function localizeList(text: string, isLocal: boolean, localize: (name: string) => string): string {
  const selectors = parseSelectors(text).map((parts) => {
    let local = isLocal
    return parts.map((part) => {
      const [name, argument] = pseudoOf(part)
      if (name === ':global' || name === ':local') {
        if (argument !== undefined) return localizeList(argument, name === ':local', localize)
        local = name === ':local'
        return ''
      }
      if (argument !== undefined) return `${name}(${localizeList(argument, local, localize)})`
      return local && /^[.#]./.test(part) ? part.charAt(0) + localize(part.slice(1)) : part
    })
  })
  return printSelectors(selectors)
}

function takeCompositions(rule: CssBlock): { wanted: string[]; source?: string; place: Place }[] {
  const found = rule.children.filter(({ head, children }) => !children && /^composes\s*:/.test(head))
  rule.children = rule.children.filter((child) => !found.includes(child))
  return found.flatMap(({ head, place }) =>
    head
      .replace(/^composes\s*:/, '')
      .split(',')
      .map((item) => {
        const [wanted = '', source] = item.trim().split(/\s+from\s+/)
        return { wanted: wanted.split(/\s+/), source: source?.replace(/^["']|["']$/g, ''), place }
      }),
  )
}

function composingClasses(selectors: string, place: Place): string[] {
  return parseSelectors(selectors).map((parts) => {
    const name = parts.length === 1 && /^(?::local\()?\.([^)]+)/.exec(parts[0] ?? '')?.[1]
    if (name) return name.replaceAll('\\', '')
    throw new Fault('COMPILE_ERROR', `"composes" needs a rule for a single class, not "${selectors}".`, place)
  })
}

function unknownClass(name: string, place: Place): never {
  throw new Fault(
    'COMPILE_ERROR',
    `There is no class "${name}" to compose. Define it or correct the name.`,
    place,
  )
}

async function borrow(job: Job, source: string, origin: ModuleOrigin, place: Place): Promise<CssModule> {
  const [request] = urlToRequest(job, source, origin.request)
  const filename = filenameOf(job, request)
  const composers = [...(origin.composers ?? []), origin.key]
  if (composers.includes(filename)) {
    const cycle = [...composers, filename].join(' -> ')
    throw new Fault('CYCLE', `These sheets compose from each other: ${cycle}. Remove one "composes".`, place)
  }
  const passage = { text: await readIncluded(job, filename, place), request, filename, line: 1 }
  const nodes = await readSheet(job, passage, languageOf(filename), place)
  return localizeSheet(job, nodes, { key: filename, request, composers })
}
