import { RouteCollection } from '@loadway/routing'
import type { ModuleRegistration } from './environment.ts'

/** The value of a module's manifest.js. A module may add keys of its own. */
export interface Manifest {
  name?: string
  version?: string
  routes?: RouteCollection
  /** Controllers whose `static routes` count too: names such as `Post`, or the classes. */
  controllers?: unknown[]
  supportedLocales?: string[]
  [key: string]: unknown
}

const FOLDERS = {
  componentPath: 'Component',
  controllerPath: 'Controller',
  modelPath: 'Model',
  assetPath: 'Asset',
  imagePath: 'Asset/images',
  stylesheetPath: 'Asset/css',
  languagePath: 'Asset/languages',
  videoPath: 'Asset/videos',
  testPath: 'Test',
}

/** The folders of a module, as loader paths with no trailing slash. */
export type ModuleMap = Record<keyof typeof FOLDERS, () => string>

/** A registered module: its manifest and its folders. */
export class Module {
  /** The module's folder, as a loader path. */
  readonly path: string
  readonly manifest: Manifest
  /** @internal */
  readonly registration: ModuleRegistration

  /**
   * The `static routes` of the controllers that the manifest names.
   * @internal
   */
  staticRoutes: RouteCollection | undefined
  private readonly collection: RouteCollection

  /** @internal */
  constructor(path: string, manifest: Manifest, registration: ModuleRegistration) {
    this.collection = manifest.routes ?? new RouteCollection()
    this.path = path
    this.manifest = manifest
    this.registration = registration
  }

  /** The manifest's name, else that of the folder. */
  name(): string {
    return this.manifest.name ?? this.registration.name
  }

  version(): string | undefined {
    return this.manifest.version
  }

  /** The manifest's routes. */
  routes(): RouteCollection {
    return this.collection
  }

  map(): ModuleMap {
    const getters = Object.entries(FOLDERS).map(([name, folder]) => [name, () => `${this.path}/${folder}`])
    return Object.fromEntries(getters)
  }
}
