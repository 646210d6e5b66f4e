import { Fault, formatPlace, isImportFailure, LoadError } from '../load-error.ts'
import type { Content } from '../network/source.ts'
import type { UnitParts } from '../link/unit.ts'

/** A request that may mean another form of its path. `take` is given the record of that form. */
export interface Guess {
  request: string
  base: string | undefined
  take(found: FileRecord): void
}

/** What a loader knows of one file, or of one name that stands in for a file. */
export class FileRecord {
  readonly key: string
  readonly filename: string
  readonly query: string
  /** Where its relative requests start: its own path, or that which a redirect led to. */
  base: string
  /** `linked` is compiled, with its dependencies known, but not yet run. */
  state: 'loading' | 'linked' | 'running' | 'done' | 'failed' = 'loading'
  /** Gives the value on first use, where running the file did not. */
  produce?: () => unknown
  #value: unknown
  /** The exports of an ES module or a package. */
  namespace?: Record<string, unknown>
  /** What `import` sees of any other value. */
  wrapper?: Record<string, unknown>
  /** Its exports may be assigned again. */
  mutable?: boolean
  /** For a name: gives its value. */
  provider?: () => void | Promise<void>

  content?: Promise<Content>
  /** Its file is there, so no later failure means that it has another name. */
  hasArrived = false
  /** Settles when the state is no longer `loading`. It never rejects. */
  ready?: Promise<void>
  /** Set while it waits on top-level `await`, its own or a dependency's. It never rejects. */
  pending?: Promise<void>
  unit?: UnitParts

  /** Its dependencies, by request. */
  readonly needs = new Map<string, FileRecord>()
  readonly importers = new Set<FileRecord>()
  /** The files that loaded it on their own, from a handler or with `import()`. Its failure is theirs to catch. */
  readonly readers = new Set<FileRecord>()
  /** The files that it has loaded in those ways. */
  readonly loads = new Set<FileRecord>()
  /** The files whose text went into it. They are forgotten when it fails, since the mistake may be theirs. */
  readonly texts = new Set<FileRecord>()
  /** The unfinished files that its handler or its `await` is waiting for. */
  readonly waitsFor = new Set<FileRecord>()
  /** Why its optional dependencies failed, by request. */
  readonly misses = new Map<string, unknown>()
  /** Its own failure, or the dependency that it failed through. */
  failure?: LoadError | FileRecord
  readonly styles: Element[] = []
  /** The requests that it is only the first guess for, until its file has arrived. */
  readonly guesses: Guess[] = []
  /** The records that have taken its place in those requests. */
  readonly replacements: FileRecord[] = []

  constructor(key: string, filename: string, query = '') {
    this.key = key
    this.filename = this.base = filename
    this.query = query
  }

  get value(): unknown {
    const { produce } = this
    if (produce) this.#value = produce()
    this.produce = undefined
    return this.#value
  }

  settle(value: unknown, namespace?: object): void {
    this.#value = value
    this.namespace = namespace as Record<string, unknown> | undefined
    if (this.state !== 'failed') this.state = 'done'
  }

  /** Takes the value of a namespace: its default export, or else itself. */
  settleNamespace(namespace: object): void {
    this.settle('default' in namespace ? namespace.default : namespace, namespace)
  }

  /** The error of a failed record, with the chain from here to the file at fault. */
  error(): LoadError {
    const way: FileRecord[] = []
    let failure: LoadError | FileRecord = this as FileRecord
    for (; failure instanceof FileRecord; failure = failure.failure!) way.push(failure)
    const culprit = way.pop()
    const importer = way.at(-1)
    const call = importer?.unit?.dependencies.find(({ request }) => importer.needs.get(request) === culprit)
    const namedAt = call?.line ? formatPlace(importer!.filename, call) : undefined
    return new LoadError(failure.fault, [...way.map(({ filename }) => filename), ...failure.chain], namedAt)
  }
}

/** An error that a file met, as a `LoadError` whose chain starts at that file. */
export function blame(record: FileRecord, error: unknown, explain: (text: string) => Fault): LoadError {
  const { filename } = record
  if (error instanceof LoadError) {
    return error.chain[0] === filename ? error : new LoadError(error.fault, [filename, ...error.chain])
  }
  if (error instanceof Fault) return new LoadError(error, [filename])
  const text = String(error).replace(/\.?$/, '.')
  const fault = isImportFailure(error)
    ? new Fault('NETWORK_ERROR', `${text} Check the connection, and that the server has that file.`, {
        cause: error,
      })
    : explain(text)
  return new LoadError(fault, [filename])
}

/** Some files and all that they need, dependencies first, as far as `enters` lets it go. It does not recurse. */
export function* dependenciesFirst(
  roots: FileRecord[],
  enters: (record: FileRecord) => boolean,
): Generator<FileRecord> {
  const seen = new Set<FileRecord>()
  const stack: [FileRecord | undefined, Iterator<FileRecord>][] = [[undefined, roots.values()]]
  for (let top; (top = stack.at(-1));) {
    const [record, needs] = top
    const next = needs.next()
    if (next.done || record?.failure) {
      stack.pop()
      if (record) yield record
    } else if (!seen.has(next.value) && enters(next.value)) {
      seen.add(next.value)
      stack.push([next.value, next.value.needs.values()])
    }
  }
}

/** The shortest way from one record to another along some kind of edge, both ends included. */
export function findWay(
  from: FileRecord,
  to: FileRecord,
  edges: (record: FileRecord) => Iterable<FileRecord>,
): FileRecord[] | undefined {
  const cameFrom = new Map<FileRecord, FileRecord | undefined>([[from, undefined]])
  for (const record of cameFrom.keys()) {
    if (record === to) {
      const way: FileRecord[] = []
      for (let step: FileRecord | undefined = to; step; step = cameFrom.get(step)) way.push(step)
      return way.reverse()
    }
    for (const next of edges(record)) if (!cameFrom.has(next)) cameFrom.set(next, record)
  }
  return undefined
}

/** The error for files that each need the next before they can finish. */
export function cycleError(way: FileRecord[], cause?: unknown): LoadError {
  const names = way.map(({ filename }) => filename)
  const reason =
    `These files need each other while they load: ${[...names, names[0]].join(' -> ')}. ` +
    'Move one of the uses into a method, or what they share into a file of its own.'
  return new LoadError(new Fault('CYCLE', reason, { cause }), [names.at(-1)!, names[0]!])
}
