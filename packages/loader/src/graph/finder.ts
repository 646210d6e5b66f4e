import { aliasAdvice } from '../aliases.ts'
import type { FileRecord, Guess } from './file-record.ts'
import type { FileTable } from './file-table.ts'
import { endingOf, type Forms } from './forms.ts'
import { Fault } from '../load-error.ts'
import type { Content } from '../network/source.ts'

// A server says that a file is not there with 404, with its index.html, or like Amazon S3 with 403.
const MISSING = /^(?:NOT_FOUND|HTML_RESPONSE|UNAUTHORIZED|UNKNOWN_EXTENSION)$/

/** Whether a failure to get a file may only mean that it goes by another name. */
function isMiss(error: unknown): boolean {
  return error instanceof Fault && MISSING.test(error.code) && !error.details.needsReload
}

/** Starts a record's download, or joins it. */
export type Download = (record: FileRecord) => Promise<Content>

/** Finds the file that a request means where that is not the first guess, by asking for the other forms of its path. */
export class Finder {
  readonly #table: FileTable
  readonly #searches = new Map<string, Promise<string | undefined>>()

  constructor(table: FileTable) {
    this.#table = table
  }

  /** Takes what a build or the dev server has found for the requests of the file `base`. */
  learn(endings: Record<string, string>, base: string): void {
    for (const [request, ending] of Object.entries(endings)) {
      const forms = this.#table.formsOf(request, base)
      const filename = forms?.groups.flat().find((each) => endingOf(each) === ending)
      if (forms) this.#table.found.set(forms.question, filename)
    }
  }

  /** Gives `take` the record of a request, and later another if the request turns out to mean that. */
  follow(request: string, from: FileRecord | undefined, base: string | undefined, take: Guess['take']): void {
    const record = this.#table.resolve(request, from, base)
    take(record)
    const isOpen = record.state === 'loading' && !record.provider && !record.hasArrived
    if (isOpen && !this.#table.remap(request, from)) record.guesses.push({ request, base, take })
  }

  /** Moves the requests that led to a failed record on to the files that they mean. Gives the failure to report. */
  async replace(missing: FileRecord, failure: unknown, download: Download): Promise<unknown> {
    if (!isMiss(failure) || missing.hasArrived) return failure
    const move = async ({ request, base, take }: Guess): Promise<void> => {
      const found = await this.#otherForm(request, base, missing, download)
      if (!found || found === missing) return
      missing.replacements.push(found)
      take(found)
    }
    // More requests may come to the record while its other forms are being tried.
    while (missing.guesses.length > 0) await Promise.all(missing.guesses.splice(0).map(move))
    const advice = aliasAdvice(missing.filename)
    return advice ? new Fault('NOT_FOUND', `There is no such file. ${advice}`, { cause: failure }) : failure
  }

  /** Downloads a record ahead of its load, or if it is missing, the other form of its request. It never rejects. */
  prefetch(request: string, base: string | undefined, record: FileRecord, download: Download): void {
    const content = download(record)
    content.catch(async (failure: unknown) => {
      if (!isMiss(failure) || !this.#table.formsOf(request, base)) return
      // A load that comes meanwhile need not ask again.
      record.content ??= content
      await this.#otherForm(request, base, record, download).catch(() => {})
      if (!record.ready) this.#table.forget(record)
    })
  }

  /** The first of some paths that names a file. Its text is then at hand. */
  firstText(paths: string[], download: Download): Promise<string | undefined> {
    const filenames = paths.map((path) => this.#table.locate(path)[0])
    const groups = filenames.map((filename) => [filename])
    return this.#search({ question: filenames.join('\n'), groups, query: '?raw' }, download)
  }

  async #otherForm(
    request: string,
    base: string | undefined,
    missing: FileRecord,
    download: Download,
  ): Promise<FileRecord | undefined> {
    const forms = this.#table.formsOf(request, base)
    const found = forms && (await this.#search(forms, download, missing.filename))
    return found === undefined ? undefined : this.#table.recordOf(found, forms!.query)
  }

  /** Those who ask the same at the same time share the requests. */
  #search(forms: Forms, download: Download, missing?: string): Promise<string | undefined> {
    const key = forms.question + forms.query
    const search =
      this.#searches.get(key) ??
      this.#tryInTurn(forms, download, missing).finally(() => this.#searches.delete(key))
    this.#searches.set(key, search)
    return search
  }

  async #tryInTurn(
    { question, groups, query }: Forms,
    download: Download,
    missing?: string,
  ): Promise<string | undefined> {
    const { found } = this.#table
    const known = groups.flat().filter((filename) => filename === found.get(question))
    const tried = new Set([missing])
    for (const group of [known, ...groups]) {
      const filenames = group.filter((filename) => !tried.has(filename))
      const answers = filenames.map((filename) => this.#exists(filename, query, download))
      for (const answer of answers) answer.catch(() => {})
      for (const [index, filename] of filenames.entries()) {
        tried.add(filename)
        if (!(await answers[index])) continue
        found.set(question, filename === groups[0]![0] ? undefined : filename)
        return filename
      }
    }
    found.set(question, undefined)
    return undefined
  }

  /** Rejects when the server cannot tell, since a later form must not stand in for a file that may be there. */
  async #exists(filename: string, query: string, download: Download): Promise<boolean> {
    const record = this.#table.recordOf(filename, query)
    try {
      await download(record)
      return true
    } catch (error) {
      if (!record.ready) this.#table.forget(record)
      if (isMiss(error)) return false
      throw error
    }
  }
}
