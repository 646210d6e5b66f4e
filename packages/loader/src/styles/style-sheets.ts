import type { FileRecord } from '../graph/file-record.ts'
import { PackageSheets } from './package-sheets.ts'
import type { fitToShadow } from './shadow-styles.ts'
import { sortElements } from './sort-elements.ts'
import { orderStyles, type StyleFacts } from './style-order.ts'

/** A view of the page that shows. */
export interface StyledView {
  /** The path that its controller was loaded under. */
  controller?: string
  component: unknown
}

const LAYER_RULE = /@layer\s[\w\s,.-]+(?=[;{])/g

function createStyle(filename: string, css: string): HTMLStyleElement {
  const element = document.createElement('style')
  element.dataset.loadway = filename
  element.nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? ''
  element.textContent = css
  return element
}

function follows(element: Element, other: Element): boolean {
  return Boolean(other.compareDocumentPosition(element) & other.DOCUMENT_POSITION_FOLLOWING)
}

/** The `<style>` elements of one loader: where they go, and in which order. */
export class StyleSheets {
  /** Tells the files of an app's start from those of its pages. */
  hasStarted = (): boolean => false
  readonly #records: () => FileRecord[]
  /** The files that were asked of the loader itself, by path. */
  readonly #roots = new Map<string, FileRecord>()
  readonly #early = new Set<string>()
  readonly #shown = new WeakSet<FileRecord>()
  /** The file of each sheet, the oldest sheet first. */
  readonly #sheets = new Map<Element, FileRecord>()
  readonly #packages = new PackageSheets(() => this.#sort())
  /** The cascade layers that each sheet mentions. */
  readonly #layers = new WeakMap<Element, string[]>()
  #lead: Element | undefined
  #page: Pick<StyleFacts, 'layout' | 'views'> = {}
  #shadow: ShadowRoot | undefined
  #fitToShadow: typeof fitToShadow | undefined
  #isSortDue = false

  /** `records` gives all that the loader holds. */
  constructor(records: () => FileRecord[]) {
    this.#records = records
  }

  /** Has the styles reach an element: they go into its shadow root if it is in one, else into `<head>`. */
  reach(element: Node): void {
    const tree = element.getRootNode()
    if (tree.nodeType !== tree.DOCUMENT_FRAGMENT_NODE || !('host' in tree) || tree === this.#shadow) return
    this.#shadow = tree as ShadowRoot
    // A file with styles waits for this too, and reports a failure.
    this.prepare()?.catch(() => {})
  }

  /** Loads what a sheet needs before it is added, if anything. */
  prepare(): Promise<void> | undefined {
    if (!this.#shadow || this.#fitToShadow) return undefined
    return import('./shadow-styles.ts').then((loaded) => this.#moveToShadow(loaded.fitToShadow))
  }

  #moveToShadow(fit: typeof fitToShadow): void {
    if (this.#fitToShadow) return
    this.#fitToShadow = fit
    const earlier = [...this.#sheets]
    for (const [style, record] of earlier) {
      this.#drop(style)
      this.add(record, style.textContent)
    }
  }

  /** Orders the styles for the page that is going in. Its views come outermost first. */
  arrange(layout: unknown, views: StyledView[]): void {
    const components = this.#records().filter(({ unit, state }) => unit?.standIn && state === 'done')
    const show = (record: FileRecord | undefined): FileRecord | undefined => {
      if (record) this.#shown.add(record)
      return record
    }
    const fileOf = (component: unknown): FileRecord | undefined =>
      show(components.find(({ value }) => value === component))
    this.#page = {
      layout: fileOf(layout),
      views: views.map(({ controller = '', component }) => ({
        controller: show(this.#roots.get(controller)),
        component: fileOf(component),
      })),
    }
    this.#sort()
  }

  /** Notes a file that was asked of the loader itself. */
  noteRoot(path: string, record: FileRecord): void {
    if (!this.hasStarted()) this.#early.add(path)
    this.#roots.set(path, record)
  }

  /** Adds a sheet of a file. It applies at once, and is in its place before the browser paints. */
  add(record: FileRecord, css: string): void {
    const [own, forDocument] = this.#fitToShadow?.(css) ?? [css]
    const style = (this.#shadow ?? document.head).appendChild(createStyle(record.filename, own))
    this.#sheets.set(style, record)
    this.#layers.set(style, css.match(LAYER_RULE) ?? [])
    record.styles.push(style)
    if (forDocument) record.styles.push(document.head.appendChild(createStyle(record.filename, forDocument)))
    if (!this.#isSortDue) queueMicrotask(() => this.#isSortDue && this.#sort())
    this.#isSortDue = true
  }

  /** Takes out the sheets of a file that the loader has dropped. */
  remove(record: FileRecord): void {
    for (const style of record.styles.splice(0)) this.#drop(style)
  }

  /** Stops watching the page, once all files have been dropped. */
  close(): void {
    this.#isSortDue = false
    this.#lead?.remove()
    this.#packages.close()
  }

  #drop(style: Element): void {
    this.#sheets.delete(style)
    style.remove()
  }

  #sort(): void {
    this.#isSortDue = false
    // A hot update has replaced these.
    for (const style of this.#sheets.keys()) if (!style.parentNode) this.#sheets.delete(style)
    const records = new Set(this.#records())
    for (const [path, record] of this.#roots) if (!records.has(record)) this.#roots.delete(path)
    const floor = this.#packages.lastIn(this.#shadow)
    if (this.#sheets.size === 0) return

    const { all, ofPage } = orderStyles([...records], this.#facts())
    const lead = this.#declareLayers(this.#sheetsOf(ofPage))
    const staying = [...this.#sheets.keys(), ...lead].filter((style) => !floor || follows(style, floor))
    sortElements(this.#shadow ?? document.head, [...lead, ...this.#sheetsOf(all)], staying)
  }

  #facts(): StyleFacts {
    const facts: StyleFacts = { ...this.#page, early: [], late: [], shown: this.#shown }
    for (const [path, record] of this.#roots) {
      if (this.#early.has(path) || !facts.views) facts.early.push(record)
      else if (!this.#shown.has(record)) facts.late.push(record)
    }
    return facts
  }

  /** A hot update loads a file again under a query, and its sheets take the place of the first version's. */
  #sheetsOf(records: FileRecord[]): Element[] {
    const byFile = new Map<string, Element[]>()
    for (const { filename, query } of records) {
      if (!query) byFile.delete(filename)
      byFile.set(filename, [])
    }
    for (const [style, { filename }] of this.#sheets) byFile.get(filename)?.push(style)
    return [...byFile.values()].flat()
  }

  /** Cascade layers rank by their first mention, which must not be that of another page. Gives the sheet that sees to it. */
  #declareLayers(sheets: Element[]): Element[] {
    const rules = new Set(sheets.flatMap((style) => this.#layers.get(style) ?? []))
    const css = [...rules].map((rule) => `${rule};`).join('')
    if (!css) return this.#lead ? [this.#lead] : []
    this.#lead ??= createStyle('', '')
    if (this.#lead.textContent !== css) this.#lead.textContent = css
    return [this.#lead]
  }
}
