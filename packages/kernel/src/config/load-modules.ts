import type { BaseLoader, LoadError } from '@loadway/loader'
import { RouteCollection } from '@loadway/routing'
import type { Environment, ModuleRegistration } from './environment.ts'
import { fail } from '../errors/kernel-error.ts'
import { type Manifest, Module } from './module.ts'
import { findFlaw, type Flaw, type Shape } from './shape.ts'

const MANIFEST: Shape = { name: 'string', controllers: ['string|function'], supportedLocales: ['string'] }

function isCollection(value: unknown): boolean {
  return value instanceof RouteCollection
}

function findManifestFlaw(manifest: Manifest): Flaw | undefined {
  const values = Object.values(manifest ?? {})
  // An empty object is what a file gives that forgot to export.
  if (values.length === 0 || isCollection(manifest)) return { key: '', value: manifest, shape: MANIFEST }
  const { routes } = manifest
  // A module needs no routes, but a collection under another key is a slip.
  const isWrong = routes == null ? values.some(isCollection) : !isCollection(routes)
  return isWrong ? { key: 'routes', value: routes, shape: 'RouteCollection' } : findFlaw(manifest, MANIFEST)
}

async function readManifest(loader: BaseLoader, filename: string, orTypeScript: boolean): Promise<Manifest> {
  let manifest: Manifest
  try {
    manifest = await loader.load(filename)
  } catch (error) {
    const { code, filename: missing } = error as LoadError
    if (!orTypeScript || missing !== filename || !/^(NOT_|HTML)/.test(code)) throw error
    return readManifest(loader, filename.replace(/js$/, 'ts'), false)
  }
  const flaw = findManifestFlaw(manifest)
  if (!flaw) return manifest
  loader.invalidate(filename)
  return fail('INVALID_MANIFEST', filename, flaw.key, flaw)
}

async function loadModule(
  loader: BaseLoader,
  environment: Environment,
  registration: ModuleRegistration,
): Promise<Module> {
  const path = `${environment.moduleNamespace}/${registration.name}`
  const orTypeScript = !registration.manifest && environment.scriptExtension === '.ts'
  const manifest = await readManifest(
    loader,
    `${path}/${registration.manifest ?? 'manifest.js'}`,
    orTypeScript,
  )
  const module = new Module(path, manifest, registration)
  if (manifest.controllers?.length) {
    const { loadStaticRoutes } = await import('../controller/static-routes.ts')
    module.staticRoutes = await loadStaticRoutes(loader, module)
  }
  return module
}

/** Loads and checks the manifests of all registered modules, together. */
export function loadModules(loader: BaseLoader, environment: Environment): Promise<Module[]> {
  return Promise.all(
    environment.registeredModules.map((registration) => loadModule(loader, environment, registration)),
  )
}
