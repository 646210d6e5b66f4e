import type { BaseLoader } from '@loadway/loader'
import type { Environment } from './environment.ts'
import { findFlaw, type Shape } from './shape.ts'
import { fail } from '../errors/kernel-error.ts'

/** The loader path of an app's settings. */
export const ENVIRONMENT_FILE = 'environment.js'

const ENVIRONMENT: Shape = {
  layoutNamespace: 'string',
  moduleNamespace: 'string',
  pluginNamespace: 'string',
  apiPath: 'string',
  defaultLocale: 'string',
  'registeredModules!': [{ 'name!': 'string', pathPrefix: 'string|object', manifest: 'string' }],
  plugins: 'array',
  npmPackages: ['string'],
  flags: 'object|array',
  handlers: {},
  parameters: {},
  errorViews: { notFound: 'string', error: 'string' },
  scriptExtension: /^(\.js|\.mjs|\.ts)$/,
  cache: /^(revalidate|version)$/,
  timeout: 'number',
  pathAliases: {},
  importMetaEnv: {},
  compat: /^elentrajs$/,
  keepView: /^(false|query|component)$/,
}

/** The environment of an app whose environment.js sets nothing. */
export function defaultEnvironment(): Environment {
  return {
    layoutNamespace: 'Layout',
    moduleNamespace: 'Module',
    pluginNamespace: 'Plugin',
    registeredModules: [],
    plugins: [],
    flags: {},
    parameters: {},
    errorViews: {},
  }
}

/** Loads and checks environment.js, fills in its defaults, and configures the loader with it. */
export async function loadEnvironment(loader: BaseLoader): Promise<Environment> {
  const value = await loader.load<Environment>(ENVIRONMENT_FILE)
  const flaw = findFlaw(value, ENVIRONMENT)
  if (flaw) {
    loader.invalidate(ENVIRONMENT_FILE)
    return fail('INVALID_ENVIRONMENT', flaw.key, flaw, value)
  }
  const environment = defaultEnvironment()
  for (const [key, setting] of Object.entries(value)) {
    // `./Module/` and `/Module` mean `Module`.
    const isFolder = key.endsWith('Namespace') && typeof setting === 'string'
    environment[key] = isFolder ? setting.replace(/^\.?\/|\/$/g, '') : (setting ?? environment[key])
  }
  await loader.configure(environment)
  return environment
}
