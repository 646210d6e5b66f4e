import type { Download } from './fetcher.ts'
import { hash } from '../hash.ts'
import { Fault } from '../load-error.ts'

/** A file that says which release an app is: environment.js, or one that it needs. */
export type Marker = [filename: string, query: string, hash: string]

// Answers to one wave come in no fixed order. One that trails the check's by a little belongs to the same moment.
const SLACK = { share: 0.25, most: 50 }
// A start that takes longer is waiting for something, such as a sign-in, and a deploy may well come meanwhile.
const LONGEST_START = 5000
// An upload may show a file as it was, then missing, empty, in part and whole.
const UPLOAD_STAGES = 5

/** Whether a file may have failed only because the next release lacks it, or gives it another hash. */
function mayFollowDeploy({ code, details }: Fault): boolean {
  return /^(?:NOT_FOUND|HTML_RESPONSE|INTEGRITY_MISMATCH)$/.test(code) && !details.needsReload
}

/**
 * Keeps a page from mixing releases. A file counts as the page's own once environment.js, answered no earlier than the
 * file, is still the same. One check is under way at a time, and it vouches for every file that came before it.
 */
export class ReleaseWatch {
  readonly #download: (filename: string, query: string) => Promise<Download>
  #markers: Marker[] = []
  /** Files that were answered until then are confirmed. */
  #confirmedUntil = -Infinity
  #checking: Promise<void> | undefined
  /** A file has been requested since the last check was sent. */
  #isDue = false
  /** Settles when the app has started. A loader without an app has no release. */
  #begun: Promise<unknown> | undefined
  #isActive = false
  #outdated: Fault | undefined

  constructor(download: (filename: string, query: string) => Promise<Download>) {
    this.#download = download
  }

  /** Names the page's release, once there is an app and it has read its environment.js. */
  get current(): string | undefined {
    return this.#begun && this.#markers.length > 0 ? hash(this.#markers.join()) : undefined
  }

  /** Sets the files to watch, as the page has them. */
  watch(markers: Marker[]): void {
    this.#markers = markers
  }

  /** Holds up no file of an app's start: one check follows it, and its result is that of this call. */
  async beginAfter(started: Promise<unknown>): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    this.#isActive = false
    await (this.#begun = new Promise((begin) => {
      timer = setTimeout(begin, LONGEST_START)
      started.then(begin, begin)
    }))
    clearTimeout(timer)
    this.#isActive = true
    if (this.#isDue) await this.#check()
  }

  /** Notes that a file is being requested, so that a check travels with it. */
  expect(): void {
    this.#isDue ||= this.#markers.length > 0
    if (this.#isActive) this.#check().catch(() => {})
  }

  /** Rejects if a file that was answered at that time, on the clock of `performance.now()`, must not run. */
  async admit(answeredAt: number): Promise<void> {
    if (this.#isActive) await this.confirm(answeredAt)
  }

  /** Rejects unless the server had the page's release at that time. During the start, it waits. */
  async confirm(answeredAt: number): Promise<void> {
    if (!this.#begun) return
    await this.#begun
    while (this.#markers.length > 0 && answeredAt > this.#confirmedUntil) await this.#check()
  }

  /** The real reason why a download failed. */
  async explain(fault: Fault): Promise<Fault> {
    // Some hosts answer 403 for a file that they do not have.
    if (mayFollowDeploy(fault) || fault.code === 'UNAUTHORIZED')
      await this.admit(performance.now()).catch(() => {})
    return this.#outdated ?? fault
  }

  #check(): Promise<void> {
    return (this.#checking ??= this.#compare().finally(() => {
      this.#checking = undefined
      if (this.#isDue) this.#check().catch(() => {})
    }))
  }

  async #compare(): Promise<void> {
    // It goes last in its wave, and so is answered last.
    await new Promise((resolve) => setTimeout(resolve))
    this.#isDue = false
    if (this.#outdated) throw this.#outdated
    const sentAt = performance.now()
    const answers = await Promise.all(this.#markers.map((marker) => this.#compareOne(marker)))
    const answeredAt = Math.min(performance.now(), ...answers)
    this.#confirmedUntil = answeredAt + Math.min(SLACK.most, (answeredAt - sentAt) * SLACK.share)
  }

  async #compareOne(marker: Marker): Promise<number> {
    const [filename, , held] = marker
    const [found, answeredAt] = await this.#hashOf(marker)
    if (found === held) return answeredAt
    // A server may write a time or a token into the file. Then it tells nothing, and every visit would reload.
    if (await this.#keepsChanging(marker, [held, found])) {
      console.warn(`[Loadway] ${filename} differs with every request, so a deploy cannot be noticed by it.`)
      this.#markers = this.#markers.filter((other) => other !== marker)
      return answeredAt
    }
    const reason = `${filename} has changed since this page was loaded, so the server has another release. Reload the page.`
    throw (this.#outdated = new Fault('OUTDATED', reason, { needsReload: true }))
  }

  /** Whether each further request gets an answer that none before it got. */
  async #keepsChanging(marker: Marker, seen: string[]): Promise<boolean> {
    const [found] = await this.#hashOf(marker)
    if (seen.includes(found)) return false
    return seen.length === UPLOAD_STAGES || this.#keepsChanging(marker, [...seen, found])
  }

  /** The hash of a marker as the server has it now. It is empty if the next release has no such file. */
  async #hashOf([filename, query]: Marker): Promise<[hash: string, answeredAt: number]> {
    try {
      const { bytes, answeredAt } = await this.#download(filename, query)
      return [hash(bytes), answeredAt]
    } catch (error) {
      if (!mayFollowDeploy(error as Fault)) throw error
      return ['', performance.now()]
    }
  }
}
