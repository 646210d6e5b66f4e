import { type Content, Fault, LoadError, type LoaderOptions } from '@loadway/loader'
import { Fetcher } from '@loadway/loader/network/fetcher'
import { importPackage } from '@loadway/loader/network/import-package'
import type { Script } from '@loadway/loader/link/unit'
import type { ViteHotContext } from 'vite/types/hot.js'
import { fileUrl } from '@loadway/loader/paths'
import { folderUrl, projectPath } from './addresses.ts'
import type { DeliveredSource } from './delivery.ts'
import { type DevContent, type ErrorReport, FILE_PATH, PACKAGE_PATH, type Update } from './dev-protocol.ts'
import { type MapRule, remapper } from './map-rules.ts'

/** What the dev server says of the project. */
export interface DevSettings {
  root: string
  hot: ViteHotContext | undefined
  /** The names of packages, and prefixes that end in `/`. Those that the server does not hold have a URL. */
  packages: [name: string, url?: string][]
  rules: MapRule[]
}

// What the author must correct. Other failures may be part of the app's life, which an overlay would block.
const MISTAKES =
  /^(SYNTAX_ERROR|COMPILE_ERROR|INVALID_JSON|INVALID_ENCODING|MISSING_EXPORT|UNKNOWN_EXTENSION)$/
const RETRY_DELAYS = [150, 450]

/** Takes files from the dev server, each as a module of its own. */
export class DevSource implements DeliveredSource {
  /** The compiled files that have run, by loader path, each with the `logic` of its latest version. */
  readonly running = new Map<string, string | undefined>()
  /** Takes the server's updates, once an app is running. */
  onUpdate: ((filenames: string[]) => void) | undefined
  readonly remap: DeliveredSource['remap']
  readonly #settings: DevSettings
  readonly #folder: string
  readonly #fetcher: Fetcher
  readonly #packages: DevSettings['packages']
  readonly #filenames = new Map<string, string>()
  readonly #versions = new Map<string, number>()

  constructor(settings: DevSettings, basePath: string, { fetch, timeout }: LoaderOptions) {
    this.#settings = settings
    this.#folder = folderUrl(basePath)
    this.remap = remapper(settings.rules, settings.root, this.#folder)
    this.#fetcher = new Fetcher(fetch, timeout)
    this.#packages = [...settings.packages]
    settings.hot?.on('loadway:update', this.#update)
  }

  url(filename: string): string {
    return fileUrl(filename, this.#folder)
  }

  async read(filename: string, query: string): Promise<Content> {
    const path = this.#pathOf(filename)
    this.#filenames.set(path, filename)
    const content: DevContent = path ? await this.#import(path) : {}
    const { data, fault, lazyPackages = [] } = content
    // A backend may know what the dev server does not.
    if (data === undefined && !/\.([cm]?[jt]s|vue)$/i.test(filename)) {
      return { data: await this.#fetcher.get(filename, this.url(filename) + query) }
    }
    const error = fault
      ? new Fault(fault.code, fault.reason, fault.place)
      : new Fault('NOT_FOUND', 'It lies outside the project, where nothing compiles it. Move it in.')
    if (data === undefined) throw error
    for (const name of lazyPackages) this.#packages.push([name])
    const unit = this.#watched(filename, content)
    // An app's own handler may make sense of what the built-in one refuses; it never looks at `unit`.
    return Object.defineProperty({ data }, 'unit', {
      get() {
        if (fault) throw error
        return unit
      },
    })
  }

  findPackage(name: string): (() => Promise<object>) | undefined {
    const { root } = this.#settings
    const found = this.#packages.find(([key]) => (key.endsWith('/') ? name.startsWith(key) : name === key))
    if (!found) return undefined
    const [key, url] = found
    if (url) return () => importPackage(new URL(url + name.slice(key.length), root).href)
    return async () => (await import(/* @vite-ignore */ root + PACKAGE_PATH + name)).__namespace
  }

  forget(filename: string): void {
    this.running.delete(filename)
    this.#renew(this.#pathOf(filename))
  }

  report(error: unknown): void {
    if (!(error instanceof LoadError)) return
    const { code, filename, line, column, chain, message } = error
    const importer = code === 'NOT_FOUND' ? chain.at(-2) : undefined
    if (!importer && !MISTAKES.test(code)) return
    const report: ErrorReport = importer
      ? { path: this.#pathOf(importer), missing: this.#pathOf(filename), message }
      : { path: this.#pathOf(filename), line, column, message }
    this.#settings.hot?.send('loadway:error', report)
  }

  close(): void {
    this.#settings.hot?.off('loadway:update', this.#update)
  }

  readonly #update = ({ paths }: Update): void => {
    for (const path of paths) this.#renew(path)
    const filenames = paths.flatMap((path) => this.#filenames.get(path) ?? [])
    if (filenames.length === 0) return
    if (this.onUpdate) this.onUpdate(filenames)
    else location.reload()
  }

  /** The file's unit, which tells when it runs. */
  #watched(filename: string, { unit, logic }: DevContent): Content['unit'] {
    const scripts = unit?.scripts.map((script): Script => ({
      ...script,
      create: (scope, settled) => {
        this.running.set(filename, logic)
        return script.create(scope, settled)
      },
    }))
    return unit && scripts && { ...unit, scripts }
  }

  #pathOf(filename: string): string {
    return projectPath(this.url(filename), this.#settings.root)
  }

  /** A browser imports each URL once, whether that worked or not. */
  #renew(path: string): void {
    this.#versions.set(path, Math.max(Date.now(), (this.#versions.get(path) ?? 0) + 1))
  }

  async #import(path: string, attempt = 0): Promise<DevContent> {
    const version = this.#versions.has(path) ? `?t=${this.#versions.get(path)}` : ''
    const url = this.#settings.root + FILE_PATH + path.split('/').map(encodeURIComponent).join('/') + version
    try {
      return (await import(/* @vite-ignore */ url)).default
    } catch (cause) {
      this.#renew(path)
      if (attempt === RETRY_DELAYS.length) {
        const reason = `${cause} Check the dev server and the packages that the file imports.`
        throw new Fault(cause instanceof TypeError ? 'NETWORK_ERROR' : 'EVALUATION_FAILED', reason, { cause })
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[attempt]))
      return this.#import(path, attempt + 1)
    }
  }
}
