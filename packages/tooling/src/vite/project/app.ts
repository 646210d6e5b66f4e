import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Environment } from '@loadway/kernel'
import { RequestResolver } from '../../analysis/request-resolver.ts'
import { inspectApp, type Inspection } from './inspect.ts'
import type { Packages } from './packages.ts'

/** One folder with an environment.js, and what running that file tells. */
export class App {
  /** Its path in the project: empty, or ending in `/`. */
  readonly folder: string
  /** Its absolute path. */
  readonly root: string
  readonly packages: Packages
  /** The module scripts of the project's pages. */
  readonly startScripts: { path: string; text: string }[]
  #inspection: Promise<Inspection> | undefined

  constructor(projectRoot: string, folder: string, packages: Packages, startScripts: App['startScripts']) {
    this.folder = folder
    this.root = join(projectRoot, folder)
    this.packages = packages
    this.startScripts = startScripts
  }

  /** A project may have a loader and no application. */
  get hasEnvironment(): boolean {
    return existsSync(join(this.root, 'environment.js'))
  }

  inspect(): Promise<Inspection> {
    return (this.#inspection ??= inspectApp(this.root))
  }

  environment(): Promise<Environment> {
    return this.inspect().then(({ environment }) => environment)
  }

  /** It sees the folder as it is now. */
  async createResolver(): Promise<RequestResolver> {
    const { scriptExtension, pathAliases, npmPackages } = await this.environment()
    return new RequestResolver(this.root, {
      scriptExtension,
      pathAliases,
      npmPackages,
      importMap: this.packages.importMap,
      folder: this.folder,
    })
  }

  /** The path in the project of a loader path. */
  pathOf(filename: string): string {
    return posix.join(this.folder, filename)
  }

  /** The loader path of a path in the project. */
  filenameOf(path: string): string {
    return posix.relative(`/${this.folder}`, `/${path}`)
  }
}
