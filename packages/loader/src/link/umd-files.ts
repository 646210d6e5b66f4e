import type { FileRecord } from '../graph/file-record.ts'

/** Runs a file's script, with or without `module`, and gives its value. */
export type Run = (record: FileRecord, asGlobal: boolean) => unknown

const isUmd = ({ unit }: FileRecord): boolean => Boolean(unit?.scripts[0]!.umd)

/** The UMD files that a file imports without taking a name from them. */
export function bareImportsOf({ unit, needs }: FileRecord): FileRecord[] {
  const { imports = [], bindings = [], stars = [] } = unit!.scripts[0]!
  return imports.flatMap((request) => {
    const imported = needs.get(request)
    if (!imported || !isUmd(imported) || stars.includes(request)) return []
    return bindings.some(([, from]) => from === request) ? [] : [imported]
  })
}

/**
 * A UMD file either exports its value or sets a global. `import './lib.js'` asks for the global, as it does in a
 * browser, and anything else for the value. Only a file that is asked for both runs twice.
 */
export class UmdFiles {
  readonly #run: Run
  readonly #wanted = new WeakSet<FileRecord>()
  readonly #tried = new WeakSet<FileRecord>()

  constructor(run: Run) {
    this.#run = run
  }

  /** Notes that a file is about to be loaded for its effects alone. */
  wantGlobal(record: FileRecord): void {
    this.#wanted.add(record)
  }

  /** Runs and settles a file whose turn has come, if it is wanted for its global. */
  runsForGlobal(record: FileRecord): boolean {
    if (!isUmd(record)) return false
    const isWanted =
      this.#wanted.has(record) ||
      [...record.importers].some((importer) => bareImportsOf(importer).includes(record))
    if (!isWanted || !this.setGlobal(record)) return false
    record.settle(undefined)
    record.produce = () => this.#run(record, false)
    return true
  }

  /** Has a UMD file set its global, once. Gives whether it did so now. */
  setGlobal(record: FileRecord): boolean {
    if (!isUmd(record) || this.#tried.has(record)) return false
    this.#tried.add(record)
    try {
      this.#run(record, true)
      return true
    } catch {
      // A plugin may lack its library's global and yet get it with `require`. Any other error recurs in that run.
      return false
    }
  }
}
