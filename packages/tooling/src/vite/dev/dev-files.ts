import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Fault } from '@loadway/loader'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { DiskLookup } from '../../project/disk-lookup.ts'
import type { DevContent } from '../../client/dev-protocol.ts'
import { type Compilation, FileCompiler } from '../compile/file-compiler.ts'
import {
  dataMember,
  type GeneratedModule,
  membersOf,
  writeDataModule,
  writeUnitModule,
} from '../compile/file-module.ts'
import { specifierOf } from '../compile/package-imports.ts'
import { problemOf } from '../problem.ts'
import type { App } from '../project/app.ts'
import { COMPILED, isNeverShipped, SASS } from '../project/file-kinds.ts'
import type { Workspace } from '../workspace.ts'

/** What the module of a file was made from. */
interface Origin {
  /** The size and time of each file that was read, by its path. */
  stamps: Map<string, string>
  /** The line of each request that names no file, by the path that it means. */
  missing: Map<string, number | undefined>
}

/** Changes with a component's script, and with whatever else a new render function would not bring along. */
function logicOf({ file }: Compilation): string {
  const [main, finisher, ...rest] = file.scripts
  const options = /\(component\) => Object\.assign\([^]*/.exec(finisher?.code ?? '')?.[0]
  // Lines move when the template above the script grows.
  const parts = [
    { ...main, code: main?.code.replace(/\n\s*/g, '\n') },
    options,
    rest.map(({ code }) => code.replace(/\s+/g, ' ')),
  ]
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64')
}

function faultMember(error: unknown, filename: string): string[] {
  const { code, reason, ...place } = problemOf(error, filename)
  return membersOf({ fault: { code, reason, place } } satisfies DevContent)
}

/** Compiles the files that a page asks the dev server for, and knows when each is out of date. */
export class DevFiles {
  readonly #workspace: Workspace
  readonly #compilers = new WeakMap<App, FileCompiler>()
  readonly #origins = new Map<string, Origin>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  /** Asks the disk, since a page may be reloaded before the watcher has spoken. */
  isFresh(path: string): boolean {
    const stamps = this.#origins.get(path)?.stamps
    return Boolean(stamps && [...stamps].every(([other, stamp]) => this.#stampOf(other) === stamp))
  }

  /** The files whose modules depend on a file, itself included. */
  madeFrom(path: string): string[] {
    return [...this.#origins].filter(([, { stamps }]) => stamps.has(path)).map(([other]) => other)
  }

  /** Has every file compiled again when it is next asked for. */
  expire(): void {
    for (const [path, { stamps }] of this.#origins) stamps.set(path, 'expired')
  }

  lineOfMissing(path: string, missing: string): number | undefined {
    return this.#origins.get(path)?.missing.get(missing)
  }

  /** A mistake goes into the module, for the loader to report with its chain. */
  async load(path: string): Promise<GeneratedModule> {
    const { project } = this.#workspace
    const app = project.appOf(path)
    const filename = app.filenameOf(path)
    const origin: Origin = { stamps: new Map([[path, this.#stampOf(path)]]), missing: new Map() }
    this.#origins.set(path, origin)

    const disk = new DiskLookup(project.root)
    if (path.split('/').includes('..') || isNeverShipped(filename)) {
      const reason =
        'Tests, dotfiles and the files of tools and servers are no part of an app. Move it, or rename it.'
      return writeDataModule(faultMember(new Fault('NOT_FOUND', reason), filename))
    }
    if (!disk.has(path))
      return writeDataModule(faultMember(new Fault('NOT_FOUND', disk.explainMissing(path)), filename))

    const bytes = readFileSync(join(project.root, path))
    const data = dataMember(bytes)
    if (!COMPILED.test(path) && !SASS.test(path)) return writeDataModule([data])
    try {
      return await this.#compile(app, path, decodeText(bytes), data, origin)
    } catch (error) {
      return writeDataModule([data, ...faultMember(error, filename)])
    }
  }

  async #compile(
    app: App,
    path: string,
    text: string,
    data: string,
    origin: Origin,
  ): Promise<GeneratedModule> {
    const filename = app.filenameOf(path)
    if (!this.#compilers.has(app)) this.#compilers.set(app, new FileCompiler(app, { hot: true }))
    const compilation = await this.#compilers.get(app)!.compile(filename, text, (other) => {
      origin.stamps.set(app.pathOf(other), this.#stampOf(app.pathOf(other)))
    })

    const resolver = await app.createResolver()
    const { dependencies, lazy = [] } = compilation.file
    const packages = new Map<string, string>()
    for (const { request, line } of dependencies) {
      const specifier = specifierOf(request, filename, resolver, app.packages)
      const found = resolver.resolve(request, filename)
      if (specifier) packages.set(request, specifier)
      else if (found.kind === 'missing') origin.missing.set(app.pathOf(found.filename), line)
    }
    const lazyPackages = lazy.filter((request) => specifierOf(request, filename, resolver, app.packages))
    const logic = compilation.file.standIn ? logicOf(compilation) : undefined
    const members = [data, ...membersOf({ lazyPackages, logic } satisfies DevContent)]
    const source = { path: `${this.#workspace.project.root}/${path}`, text }
    return writeUnitModule({ compilation, source, packages, shake: false, members })
  }

  #stampOf(path: string): string {
    try {
      const { size, mtimeMs } = statSync(join(this.#workspace.project.root, path))
      return `${size}:${mtimeMs}`
    } catch {
      return 'absent'
    }
  }
}
