import { readFile } from 'node:fs/promises'
import { isBuiltin } from 'node:module'
import { join, posix } from 'node:path'
import type { Environment } from '@loadway/kernel'
import { ASSET_EXTENSIONS } from '@loadway/loader'
import type { Dependency } from '@loadway/loader/compile/compiled-file'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { parseJson } from '@loadway/loader/handlers/json-handler'
import { normalisePath, resolveFilename } from '@loadway/loader/paths'
import { BuiltIns } from '../../project/built-ins.ts'
import type { RequestResolver } from '../../analysis/request-resolver.ts'
import { FileCompiler } from '../compile/file-compiler.ts'
import { specifierOf } from '../compile/package-imports.ts'
import { normaliseExtension } from '../compile/preprocessors.ts'
import { problemOf } from '../problem.ts'
import type { App } from '../project/app.ts'
import { COMPILED, isNeverShipped, isServerSource, SASS, SCRIPT } from '../project/file-kinds.ts'
import { type Hints, readHints, withoutComments } from '../project/hints.ts'
import { localPath } from '../project/page.ts'
import type { Project } from '../project/project.ts'
import { ShippedFile } from './shipped-file.ts'

const NODE_SCRIPT = /^#!|\bprocess\.(argv|exit|cwd|env\.(?!NODE_ENV))/
const ROUTE_IMPORT = /\bresource["']?\s*[:=]\s*(?:"([^"]+)"|'([^']+)'|([^\s,}]+))/g

/** Finds out what the files of one app are, and what each of them needs. */
export class Examiner {
  readonly environment: Environment
  readonly resolver: RequestResolver
  readonly #project: Project
  readonly #app: App
  readonly #compiler: FileCompiler
  readonly #hints: Hints[]
  readonly #defined: Set<string>
  /** The path of each of the app's own handlers, by extension; empty where it is no file. */
  readonly #handlers = new Map<string, string>()
  readonly #builtIn = ['.json', ...new BuiltIns().extensions]

  /** `hints` are those of the code that the app runs. */
  constructor(
    project: Project,
    app: App,
    environment: Environment,
    resolver: RequestResolver,
    hints: Hints[],
  ) {
    this.environment = environment
    this.resolver = resolver
    this.#project = project
    this.#app = app
    this.#compiler = new FileCompiler(app, { hot: false })
    this.#hints = hints
    this.#defined = new Set(
      hints.flatMap(({ defined }) => defined.map((name) => normalisePath(`/${name}`).slice(1))),
    )
    const registered = hints.flatMap(({ extensions }) =>
      extensions.map((extension) => [extension, ''] as const),
    )
    for (const [extension, path] of [...registered, ...Object.entries(environment.handlers ?? {})]) {
      for (const key of extension ? [normaliseExtension(extension)] : ['.js', '.mjs', '.cjs'])
        this.#handlers.set(key, path)
    }
  }

  /** The longest extension of a file that the app has a handler for. */
  ownExtension(path: string): string | undefined {
    const longest = (extensions: string[]): string =>
      extensions.filter((end) => path.toLowerCase().endsWith(end)).sort((a, b) => b.length - a.length)[0] ??
      ''
    const own = longest([...this.#handlers.keys()])
    return own && own.length >= longest(this.#builtIn).length ? own : undefined
  }

  /** Whether a handler wants the file's content. */
  isHandled(path: string): boolean {
    const isBuiltIn = COMPILED.test(path) || this.#builtIn.some((end) => path.toLowerCase().endsWith(end))
    return isBuiltIn || this.ownExtension(path) !== undefined
  }

  async examine(path: string): Promise<ShippedFile> {
    const file = new ShippedFile(path, this.#app)
    const own = this.ownExtension(path)
    const isCompiled = COMPILED.test(path) || (SASS.test(path) && !own)
    file.shipsData = !isCompiled || own !== undefined
    // The handler travels with the file.
    const handler = own && !isCompiled && this.#handlers.get(own)
    if (handler) this.#follow(file, { request: resolveFilename(handler, ''), optional: true }, 'needs')
    if (own && !isCompiled) return file

    try {
      const bytes = await readFile(join(this.#project.root, path))
      if (isCompiled) await this.#compile(file, decodeText(bytes))
      else if (/\.(json|ya?ml|xml)$/i.test(path)) await this.#checkData(file, decodeText(bytes))
    } catch (error) {
      // What the built-in handler refuses, the app's own may take.
      if (!own) file.problems.push(problemOf(error, file.filename))
    }
    return file
  }

  /** Notes what a script asks for in ways that the loader's scanner does not see. */
  followHints(file: ShippedFile, { loaded, responses, urls }: Hints): void {
    for (const request of loaded) this.#follow(file, { request, optional: true }, 'later')
    const module = new RegExp(`^.{${this.environment.moduleNamespace.length}}/[^/]+`).exec(file.filename)?.[0]
    for (const name of module ? responses : []) {
      const request = `${module}/Component/${name}${/\.\w+$/.test(name) ? '' : '.vue'}`
      this.#follow(file, { request, optional: true }, 'needs')
    }
    for (const url of urls) {
      const paths = [file.path, this.#app.pathOf('index.html'), 'index.html'].map((from) =>
        localPath(url, from),
      )
      for (const path of paths) {
        if (path && !isServerSource(path) && this.#project.files.includes(path)) file.copies.add(path)
      }
    }
  }

  async #checkData(file: ShippedFile, text: string): Promise<void> {
    if (/\.json$/i.test(file.path)) await parseJson(text)
    // A route file reads its imports, whatever their names are.
    const mayHoldRoutes = /\.routes\.\w+$|\.ya?ml$|\.xml$/i.test(file.path)
    for (const [, double, single, bare] of mayHoldRoutes ? text.matchAll(ROUTE_IMPORT) : []) {
      const resource = double ?? single ?? bare!
      const request = resource.startsWith('/') ? resource : `./${resource}`
      this.#follow(
        file,
        { request: SCRIPT.test(request) ? request : `${request}?raw`, optional: true },
        'needs',
      )
    }
  }

  async #compile(file: ShippedFile, text: string): Promise<void> {
    file.isForNode = SCRIPT.test(file.path) && NODE_SCRIPT.test(withoutComments(text))
    file.compilation = await this.#compiler.compile(file.filename, text)
    const { dependencies, lazy = [], styles = [], warnings = [] } = file.compilation.file
    if (!this.ownExtension(file.path)) file.warnings.push(...warnings)
    for (const dependency of dependencies) this.#follow(file, dependency, 'needs')
    for (const request of lazy) {
      const line = text.slice(0, Math.max(0, text.indexOf(request))).split('\n').length
      this.#follow(file, { request, line }, 'later')
    }
    for (const request of styles.flatMap((style) => style.filter((_part, index) => index % 2))) {
      const found = this.resolver.resolve(request, file.filename)
      if (found.kind === 'missing') file.warnings.push({ message: `url(${found.filename}): ${found.reason}` })
      else this.#follow(file, { request, optional: true }, 'needs')
    }
    this.followHints(file, readHints(text))
  }

  #follow(file: ShippedFile, { request, optional, line, column }: Dependency, when: 'needs' | 'later'): void {
    const { packages } = this.#app
    const found = this.resolver.resolve(request, file.filename)
    const target = 'filename' in found ? found.filename : request
    const isDefined = [request, target, target.replace(SCRIPT, '')].some((name) => this.#defined.has(name))
    const specifier = specifierOf(request, file.filename, this.resolver, packages)
    const refuse = (code: 'NOT_FOUND' | 'NOT_IN_BUILD', reason: string): void => {
      if (!optional)
        file.problems.push({ filename: file.filename, line, column, code, reason: `"${request}": ${reason}` })
    }

    if (specifier || found.kind === 'package') {
      file.usesUnmapped ||= found.kind === 'package' && found.address === undefined
      // A definition takes a package's place, so the loader has to look the name up.
      if (specifier && when === 'needs' && !isDefined) file.packages.set(request, specifier)
      else file.latePackages.add(request)
    } else if (isDefined && found.kind !== 'file') {
      return
    } else if (found.kind === 'missing') {
      const isName = /^[@a-z]/.test(request)
      file.isForNode ||= isBuiltin(request)
      file.usesUnmapped ||= isName
      if (isName && this.#hints.some(({ definesMore }) => definesMore)) {
        file.warnings.push({
          line,
          column,
          message: `"${request}" has to come from loader.define(). ${found.reason}`,
        })
      } else refuse('NOT_FOUND', found.reason)
    } else if (found.kind === 'external' && COMPILED.test(request) && !/\?(raw|url)$/.test(request)) {
      refuse(
        'NOT_IN_BUILD',
        'A build cannot compile a file on another server. Copy it into the app, or add it to the import map.',
      )
    } else if (found.kind === 'file') {
      const path = this.#app.pathOf(found.filename)
      if (this.#project.isExcluded(path)) {
        // The manifest of an excluded module still has to load, so that links to its routes can be made.
        if (!this.#project.isExcluded(file.path))
          return refuse(
            'NOT_IN_BUILD',
            `${path} is excluded from the build. Move what the app needs out of there.`,
          )
        if (when === 'later') return
      }
      if (isNeverShipped(this.#app.filenameOf(path)) || path.startsWith('../')) {
        return refuse(
          'NOT_IN_BUILD',
          `${posix.basename(path)} is never shipped. Move what the app needs to one of its own files.`,
        )
      }
      const isUrlOnly =
        found.query === '?url' ||
        (found.query !== '?raw' && ASSET_EXTENSIONS.test(path) && !this.ownExtension(path))
      if (isUrlOnly) return void file.copies.add(path)
      file[when].add(path)
      if (found.query === '?raw') file.raw.add(path)
      else file.targets.set(request, path)
    }
  }
}
