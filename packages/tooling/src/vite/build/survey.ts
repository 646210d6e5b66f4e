import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { formatPlace } from '@loadway/loader/load-error'
import { positionAt } from '@loadway/loader/position'
import { scanScript } from '@loadway/loader/compile/scanner'
import { DiskLookup } from '../../project/disk-lookup.ts'
import { mappedModules } from '../../packages/mapped-modules.ts'
import { formatProblem, type Problem } from '../problem.ts'
import type { App } from '../project/app.ts'
import {
  COMPILED,
  isNeverShipped,
  isOldLibrary,
  isPrivate,
  isVendored,
  SASS,
  SCRIPT,
} from '../project/file-kinds.ts'
import { readHints } from '../project/hints.ts'
import { localPath } from '../project/page.ts'
import type { Project } from '../project/project.ts'
import { hintsOfRunningCode } from '../project/running-code.ts'
import { Examiner } from './examiner.ts'
import { adviseExclusion } from './exclusion-advice.ts'
import { findMissingExports } from './missing-exports.ts'
import { findPageProblems } from './page-problems.ts'
import { reach } from './plan-chunks.ts'
import { ShippedFile } from './shipped-file.ts'
import { filesNamedBy, layoutsNamedBy, type NamedFile } from './start-files.ts'

/** Decides which files of a project a build holds, and finds their mistakes. Paths are those of the project. */
export class Survey {
  /** What the loader can be asked for. */
  readonly files = new Map<string, ShippedFile>()
  /** The files to copy as they are. */
  readonly copies = new Set<string>()
  /** What the apps need before their first page. */
  readonly start: string[] = []
  /** What else is asked for by name. */
  readonly named: string[] = []
  /** The routes of all apps, with the files of their pages. */
  readonly routes: { name: string; path: string; files: string[] }[] = []
  readonly latePackages = new Set<string>()
  readonly warnings: string[] = []
  readonly #project: Project
  readonly #examiners = new Map<App, Examiner>()
  readonly #examined = new Map<string, ShippedFile>()
  readonly #problems: Problem[] = []

  constructor(project: Project) {
    this.#project = project
  }

  /** Rejects with all mistakes in one message. */
  async run(): Promise<this> {
    const { apps, files, pages, standalone } = this.#project
    const own = files.filter((path) => standalone || apps.some(({ folder }) => path.startsWith(folder)))
    const texts = own
      .filter((path) => COMPILED.test(path) && !isVendored(path))
      .map((path) => this.#project.peek(path))
    const inline = pages.flatMap((page) => [...page.inlineScripts('module'), ...page.inlineScripts('')])
    for (const app of apps) {
      const examiner = new Examiner(
        this.#project,
        app,
        await app.environment(),
        await app.createResolver(),
        hintsOfRunningCode(this.#project, app, await app.environment()),
      )
      this.#examiners.set(app, examiner)
      await this.#readSettings(app, examiner)
    }
    this.#readPages()

    this.#ship(await this.#closure([...this.start, ...this.named]))
    const native = this.#nativeScripts()
    const mentions = [...inline, ...texts].join()
    for (const path of own) if (!native.has(path)) await this.#consider(path, mentions)
    await this.#finish()
    return this
  }

  #examinerOf(path: string): Examiner {
    return this.#examiners.get(this.#project.appOf(path))!
  }

  async #readSettings(app: App, { environment, resolver }: Examiner): Promise<void> {
    const { routes, startFiles, problems, failure } = await app.inspect()
    const pathsOf = (request: string): string[] => {
      const found = resolver.resolve(request)
      return found.kind === 'file' ? [app.pathOf(found.filename)] : []
    }
    const add = ({ requests, written, atStart }: NamedFile, namedIn: string, isSure: boolean): void => {
      const [path] = requests.flatMap(pathsOf)
      const found = resolver.resolve(requests[0]!)
      if (path) this[atStart ? 'start' : 'named'].push(path)
      if (path || found.kind !== 'missing' || !isSure) return
      const text = this.#project.peek(namedIn)
      const at = Math.max(...["'", '"'].map((mark) => text.indexOf(mark + written + mark)))
      const reason = `"${written}" needs ${found.filename}. ${found.reason}`
      this.#problems.push({
        filename: namedIn,
        ...(at >= 0 && positionAt(text, at)),
        code: 'NOT_FOUND',
        reason,
      })
    }

    if (failure && app.hasEnvironment)
      this.warnings.push(`The app failed to start in Node. Make sure that it starts in a browser. ${failure}`)
    if (environment.debug)
      this.warnings.push('environment.js sets debug, so this build holds the development build of Vue.')
    this.start.push(...pathsOf('environment.js'))
    for (const named of filesNamedBy(environment)) add(named, app.pathOf('environment.js'), true)
    for (const page of app.hasEnvironment ? this.#project.pages : []) {
      const isSure = page.isEntry && this.#project.apps.length === 1
      for (const named of layoutsNamedBy(page, environment)) add(named, page.path, isSure)
    }
    this.start.push(...startFiles.flatMap(pathsOf))
    this.#problems.push(
      ...problems
        .map((problem) => ({ ...problem, filename: app.pathOf(problem.filename) }))
        .filter(({ filename }) => !this.#project.isExcluded(filename)),
    )
    for (const { name, path, files: all } of routes) {
      const files = all.filter((filename) => !this.#project.isExcluded(app.pathOf(filename)))
      this.routes.push({ name, path, files: files.flatMap(pathsOf) })
      this.named.push(...files.flatMap(pathsOf))
      for (const found of files.map((request) => resolver.resolve(request))) {
        if (found.kind === 'missing')
          this.warnings.push(`The route "${name}" needs ${found.filename}. ${found.reason}`)
      }
    }
  }

  #readPages(): void {
    const { pages, pageScripts, root, standalone } = this.#project
    const scripts = [
      ...pages.map(
        (page) =>
          [page.path, [...page.inlineScripts('module'), ...page.inlineScripts('')].join('\n')] as const,
      ),
      ...pageScripts.map((path) => [path, this.#project.peek(path)] as const),
    ]
    for (const [path, text] of scripts) {
      const file = new ShippedFile(path, this.#project.appOf(path))
      this.#examinerOf(path).followHints(file, readHints(text))
      this.named.push(...file.later)
      this.#examined.set(`<${path}>`, file)
      this.#takeWishes(file)
      if (standalone && !file.app.hasEnvironment && /\bnew Bootstrap\b[^]*\.boot\(/.test(text)) {
        const reason = `It starts an app, which needs environment.js. ${new DiskLookup(root).explainMissing('environment.js')}`
        this.#problems.push({ filename: path, code: 'NOT_FOUND', reason })
      }
    }
    // In a Vite project, a page may rely on other plugins.
    for (const page of standalone ? pages.filter(({ isEntry }) => isEntry) : []) {
      this.#problems.push(...findPageProblems(this.#project, page))
    }
    for (const path of pages.flatMap((page) => page.scriptFiles(''))) {
      if (existsSync(join(root, path))) this.copies.add(path)
    }
  }

  /** The scripts that pages import, which Vite bundles as it does any module. */
  #nativeScripts(): Set<string> {
    const { pages, pageScripts } = this.#project
    const requests = [...this.files.values()].flatMap(({ packages }) => [...packages.keys()])
    const mapped = mappedModules(this.#project, [...requests, ...this.latePackages])
    const direct = new Set([...pageScripts, ...mapped, ...pages.flatMap((page) => page.scriptFiles(''))])
    return new Set([...direct].filter((path) => !this.files.has(path)))
  }

  /** Ships a file that nothing is known to name, since a computed path may; unless it is no part of the app. */
  async #consider(path: string, mentions: string): Promise<void> {
    const { standalone, pages } = this.#project
    const examiner = this.#examinerOf(path)
    const filename = this.#project.appOf(path).filenameOf(path)
    const { moduleNamespace, layoutNamespace, pluginNamespace } = examiner.environment
    const isInNamespace = [moduleNamespace, layoutNamespace, pluginNamespace].some((name) =>
      filename.startsWith(`${name}/`),
    )
    const isHandled = examiner.isHandled(path)
    if (isNeverShipped(filename)) return
    if (isOldLibrary(filename) && COMPILED.test(path)) return this.#considerOldFile(path)
    if (isPrivate(path, isHandled) && !this.files.has(path)) return
    if (pages.some((page) => page.path === path && page.isEntry)) return

    const isCode = SCRIPT.test(path) || /\.vue$/i.test(path)
    if (isCode ? isVendored(path) && !this.files.has(path) : !SASS.test(path)) this.copies.add(path)
    if (this.files.has(path) || !isHandled) return
    if (isVendored(path) && !mentions.includes(posix.basename(path).replace(/(\.min)?\.\w+$/, ''))) return

    const closure = await this.#closure([path])
    const isOwn = isInNamespace && !/\/Asset\/(?!languages\/)/.test(path)
    const [problem] = closure.flatMap(({ problems }) => problems)
    const isClass = isOwn && /\/(Controller|Component|Model)\//.test(path)
    const isForeign = closure.some((file) => (file.isForNode && !isClass) || (file.usesUnmapped && !isOwn))
    if (isForeign) {
      if (standalone)
        this.warnings.push(
          `${path} is left out: nothing names it, and it needs Node or a package that the import map lacks.`,
        )
    } else if (problem && !isOwn && (!standalone || !isCode || isVendored(path) || isInNamespace)) {
      if (isCode && standalone)
        this.warnings.push(`${path} is left out: nothing names it, and it has a mistake. ${problem.reason}`)
    } else this.#ship(closure)
  }

  /** Of the old library, a computed path can only want a widget. Its faults are no concern of an app that does not. */
  async #considerOldFile(path: string): Promise<void> {
    if (/\.css$/i.test(path)) this.copies.add(path)
    const closure = /\.vue$/i.test(path) ? await this.#closure([path]) : []
    if (closure.some(({ problems, isForNode }) => problems.length > 0 || isForNode)) return
    for (const file of closure) if (isOldLibrary(file.filename)) file.warnings.length = 0
    this.#ship(closure)
  }

  /** Some files and all that they may load, less what is shipped already. */
  async #closure(paths: string[]): Promise<ShippedFile[]> {
    const waiting = new Set(paths)
    const found: ShippedFile[] = []
    for (const path of waiting) {
      if (this.files.has(path)) continue
      const file = this.#examined.get(path) ?? (await this.#examinerOf(path).examine(path))
      this.#examined.set(path, file)
      found.push(file)
      for (const other of [...file.needs, ...file.later]) waiting.add(other)
    }
    return found
  }

  #ship(files: ShippedFile[]): void {
    for (const file of files) {
      this.files.set(file.path, file)
      this.named.push(...file.later)
      this.#takeWishes(file)
    }
  }

  #takeWishes({ copies, latePackages }: ShippedFile): void {
    for (const name of latePackages) this.latePackages.add(name)
    // A module that the browser fetches by itself brings its imports.
    const importsOf = (path: string): string[] =>
      (SCRIPT.test(path) ? scanScript(this.#project.peek(path)) : [])
        .flatMap(({ request }) => (request.startsWith('.') && localPath(request, path)) || [])
        .filter((other) => this.#project.files.includes(other))
    for (const path of reach(copies, importsOf)) if (!isNeverShipped(path)) this.copies.add(path)
  }

  async #finish(): Promise<void> {
    const all = [...this.#examined.values()]
    const raw = new Set(all.flatMap((file) => [...file.raw]))
    const run = new Set([...this.start, ...all.flatMap(({ targets }) => [...targets.values()])])
    for (const file of this.files.values()) {
      const { app, path, problems, warnings } = file
      file.shipsData ||= raw.has(path)
      // A file that is only read as text need not make sense as code.
      if (raw.has(path) && !run.has(path) && problems.length > 0) {
        file.compilation = undefined
        continue
      }
      for (const problem of [...problems, ...findMissingExports(file, this.files)]) {
        this.#problems.push({ ...problem, filename: app.pathOf(problem.filename) })
      }
      for (const warning of warnings) {
        this.warnings.push(
          `${formatPlace(app.pathOf(warning.filename ?? file.filename), warning)}: ${warning.message}`,
        )
      }
    }
    const messages = this.#problems.map((problem) =>
      formatProblem(problem, this.#project.peek(problem.filename)),
    )
    const advice = await adviseExclusion(this.#project, this.#problems)
    if (messages.length > 0) throw new Error([...new Set(messages), ...advice].join('\n\n'))
  }
}
