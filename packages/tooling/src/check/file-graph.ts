import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Environment } from '@loadway/kernel'
import { type CompiledFile, type CompileHost, Fault } from '@loadway/loader'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { ASSET_EXTENSIONS } from '@loadway/loader/handlers/handler-registry'
import { defaultMetaEnv, findUnsetKeys } from '@loadway/loader/link/meta-env'
import { scanScript } from '@loadway/loader/compile/scanner'
import { normalisePath } from '@loadway/loader/paths'
import { decodePath } from '@loadway/routing/url-encoding'
import { isBuiltInExtension } from '../project/built-ins.ts'
import { DiskLookup } from '../project/disk-lookup.ts'
import { isInstalled } from '../project/installed-packages.ts'
import { checkPackageImport } from '../packages/check-packages.ts'
import { RequestResolver, type Resolution } from '../analysis/request-resolver.ts'
import { compileFile } from './compile-file.ts'
import type { Findings, Place } from './findings.ts'
import { findLoadedPaths } from './loaded-paths.ts'
import { type PageSetup, readPageSetup } from './page-setup.ts'
import { parseSource, type SourceTree } from './source-tree.ts'

/** A file that has been checked. */
export interface CheckedFile extends SourceTree {
  /** What its `use()` calls and imports lead to. */
  needs: Resolution[]
}

function noHandler(extension: string): string {
  return `There is no handler for "${extension}". Add one to "handlers" in environment.js.`
}

/** Follows requests from file to file, compiles what it reaches, and notes what is missing or broken. */
export class FileGraph {
  readonly files = new Map<string, CheckedFile>()
  /** The files that a handler of the app's own reads. Handlers are not run. */
  readonly skipped = new Set<string>()
  readonly resolver: RequestResolver
  readonly #root: string
  readonly #environment: Environment
  readonly #findings: Findings
  readonly #setup: PageSetup
  readonly #seen = new Set<string>()
  readonly #waiting: string[] = []

  constructor(root: string, environment: Environment, findings: Findings) {
    this.#setup = readPageSetup(root, environment)
    const { scriptExtension, pathAliases, npmPackages } = environment
    this.resolver = new RequestResolver(root, {
      scriptExtension,
      pathAliases,
      npmPackages,
      importMap: this.#setup.importMap,
    })
    this.#root = root
    this.#environment = environment
    this.#findings = findings
  }

  /** Queues a file that exists. */
  add(filename: string): void {
    if (!this.#seen.has(filename)) this.#waiting.push(filename)
    this.#seen.add(filename)
  }

  /** Queues what a place asks for, or notes that it is missing. A relative request starts at `from`. */
  follow(request: string, place: Place, from = ''): Resolution {
    if (this.#setup.defined.includes(request)) return { kind: 'external', name: request }
    const found = this.resolver.resolve(request, from)
    if (found.kind === 'package' && found.address) this.checkUrl(found.address, place)
    if (found.kind === 'missing') this.#findings.error(place, `Cannot load "${request}". ${found.reason}`)
    if (found.kind === 'package' && found.address === undefined)
      checkPackageImport(this.#root, this.#environment, request, place, this.#findings)
    if (found.kind !== 'file' || /^\?(raw|url)$/.test(found.query) || this.#skips(found.filename))
      return found

    const extension = /\.[^./]*$/.exec(found.filename)![0].toLowerCase()
    if (isBuiltInExtension(extension) || /\.routes\.(ya?ml|xml)$/i.test(found.filename))
      this.add(found.filename)
    else if (!ASSET_EXTENSIONS.test(extension) && !this.#compilesSass(extension)) {
      this.#findings.warn(place, noHandler(extension))
    }
    return found
  }

  /** Notes a relative URL of a page that leads to no file. A server may answer it, so only wrong case is an error. */
  checkUrl(url: string, place: Place): void {
    const path = normalisePath(decodePath(url.replace(/[?#].*/s, '')))
    const disk = new DiskLookup(this.#root)
    if (/^([a-z][\w+.-]*:|\/|loadway\/|$)|[{}<>]/i.test(path) || disk.has(path)) return
    this.#findings[disk.spellingOf(path) ? 'error' : 'warn'](
      place,
      `Cannot load "${url}". ${disk.explainMissing(path)}`,
    )
  }

  /** Checks the queued files, and all that they lead to. */
  async run(): Promise<void> {
    for (let filename; (filename = this.#waiting.pop()) !== undefined;) {
      if (this.#skips(filename)) continue
      try {
        await this.#check(filename)
      } catch (error) {
        this.#findings.failure(error, filename)
      }
    }
  }

  async #check(filename: string): Promise<void> {
    const text = decodeText(readFileSync(join(this.#root, filename)))
    const file: CheckedFile = { ...(await parseSource(filename, text)), needs: [] }
    this.files.set(filename, file)
    for (const { path, place } of findLoadedPaths(file, this.#environment)) this.follow(path, place)

    const compiled = await compileFile(filename, text, this.#host(filename)).catch((error) => {
      this.#findings.failure(error, filename)
      return /s$/i.test(filename) ? { scripts: [], dependencies: scanScript(text) } : undefined
    })
    if (compiled) this.#followAll(file, compiled)
  }

  #followAll(
    file: CheckedFile,
    { scripts, dependencies, lazy = [], styles = [], warnings = [] }: CompiledFile,
  ): void {
    const { filename, text } = file
    const lineOf = (request: string): number | undefined =>
      text.split('\n').findIndex((line) => line.includes(request.replace(/^\.\/|\?.*/g, ''))) + 1 || undefined

    const metaEnv = { ...defaultMetaEnv(), ...this.#environment.importMetaEnv }
    for (const fault of scripts.flatMap((script) => findUnsetKeys(script, metaEnv)))
      this.#findings.failure(fault, filename)
    for (const warning of warnings)
      this.#findings.warn({ ...warning, filename: warning.filename ?? filename }, warning.message)
    for (const { request, optional, line = lineOf(request), column } of dependencies) {
      if (optional && this.resolver.resolve(request, filename).kind !== 'file') continue
      file.needs.push(this.follow(request, { filename, line, column }, filename))
    }
    const urls = styles.flatMap((style) =>
      style.filter((_, index) => index % 2 === 1).map((url) => url.replace(/(\?.*)?$/, '?url')),
    )
    for (const request of [...lazy, ...urls])
      this.follow(request, { filename, line: lineOf(request) }, filename)
  }

  #host(owner: string): CompileHost {
    const { compat, pathAliases } = this.#environment
    return {
      settings: { compat, pathAliases },
      find: async (...filenames) =>
        filenames
          .map((filename) => this.resolver.resolve(`${filename}?raw`))
          .find((found) => found.kind === 'file')?.filename,
      read: async (filename) => {
        const found = this.resolver.resolve(`${filename}?raw`)
        if (found.kind !== 'file')
          throw new Fault('NOT_FOUND', found.kind === 'missing' ? found.reason : 'It is no file of the app.')
        // A template in a file of its own may name routes too.
        if (/\.html?$/i.test(filename)) this.add(found.filename)
        return decodeText(readFileSync(join(this.#root, found.filename)))
      },
      // Handlers are not run, so what they would write goes unchecked.
      preprocess: async (extension) => {
        if (!this.#hasOwnHandler(extension) && !this.#compilesSass(extension)) {
          this.#findings.warn({ filename: owner }, noHandler(extension))
        }
        return ''
      },
    }
  }

  #skips(filename: string): boolean {
    if (this.#hasOwnHandler(filename)) this.skipped.add(filename)
    return this.skipped.has(filename)
  }

  #hasOwnHandler(filename: string): boolean {
    const extensions = [...Object.keys(this.#environment.handlers ?? {}), ...this.#setup.extensions].filter(
      Boolean,
    )
    return extensions.some((extension) =>
      filename.toLowerCase().endsWith(extension.toLowerCase().replace(/^\.?/, '.')),
    )
  }

  #compilesSass(extension: string): boolean {
    return (
      /^\.s[ac]ss$/.test(extension) && ['sass', 'sass-embedded'].some((name) => isInstalled(this.#root, name))
    )
  }
}
