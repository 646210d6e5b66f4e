import { cycleError, dependenciesFirst, type FileRecord, findWay } from './file-record.ts'

/** The two steps that a walk applies to each record. */
export interface Steps {
  prepare(record: FileRecord): Promise<void>
  execute(record: FileRecord): void
}

const isOpen = ({ state }: FileRecord): boolean => state !== 'done' && state !== 'failed'
const isDue = ({ state, pending }: FileRecord): boolean => state === 'linked' && !pending

/**
 * One load: it waits until its files and all that they need are prepared, then runs them, dependencies first, in the
 * order in which they are named. That order never depends on the network. Nothing here recurses, so any depth works.
 */
export class GraphWalk {
  readonly #roots: FileRecord[]
  readonly #steps: Steps
  readonly #owner: FileRecord | undefined

  /**
   * `owner` is the file whose handler or `await` waits for this load, if there is one. An item of `roots` is replaced
   * when its file turns out to have another name.
   */
  constructor(roots: FileRecord[], steps: Steps, owner?: FileRecord) {
    this.#roots = roots
    this.#steps = steps
    this.#owner = owner
  }

  async run(): Promise<void> {
    await this.#gather()
    this.#throwIfFailed()
    for (const record of dependenciesFirst(this.#roots, isDue)) this.#start(record)
    await Promise.all(this.#roots.map((root) => root.pending && this.#wait(root, root.pending)))
    this.#throwIfFailed()
  }

  #throwIfFailed(): void {
    const failed = this.#roots.find(({ failure }) => failure)
    if (failed) throw failed.error()
  }

  /** Waits for a record, unless that record is itself waiting for the owner. */
  async #wait(record: FileRecord, promise: Promise<void>): Promise<void> {
    const owner = this.#owner
    const way = owner && isOpen(owner) && findWay(record, owner, ({ waitsFor }) => waitsFor)
    if (way) throw cycleError(way)
    owner?.waitsFor.add(record)
    await promise
    owner?.waitsFor.delete(record)
  }

  /** Resolves when every record is prepared, or as soon as one has failed. */
  #gather(): Promise<void> {
    return new Promise((resolve, reject) => {
      const seen = new Set<FileRecord>()
      let open = 1
      const visitAll = (records: Iterable<FileRecord>): void => {
        for (const record of records) {
          if (seen.has(record) || record.state === 'done') continue
          seen.add(record)
          open++
          const ready = this.#steps.prepare(record)
          const step = record.state === 'loading' ? this.#wait(record, ready) : ready
          step.then(() => {
            if (record.replacements.length > 0) visitAll(record.replacements)
            else if (record.failure) resolve()
            else visitAll(record.needs.values())
          }, reject)
        }
        if (--open === 0) resolve()
      }
      visitAll(this.#roots)
    })
  }

  /** As with native modules, top-level `await` holds up the files that need it and no others. */
  #start(record: FileRecord): void {
    const waits = [...record.needs.values()].filter(({ pending }) => pending)
    if (record.state !== 'linked') return
    if (waits.length === 0) return this.#steps.execute(record)
    for (const needed of waits) record.waitsFor.add(needed)
    record.pending = Promise.all(waits.map(({ pending }) => pending)).then(() => {
      record.waitsFor.clear()
      record.pending = undefined
      this.#steps.execute(record)
      return record.pending
    })
  }
}
