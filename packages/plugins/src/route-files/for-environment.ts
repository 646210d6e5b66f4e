import type { HandlerContext, LoadError } from '@loadway/loader'
import type { RouteEntry } from './route-entry.ts'

async function isDebugging(context: HandlerContext): Promise<boolean> {
  try {
    return Boolean((await context.load<{ debug?: boolean }>('/environment.js')).debug)
  } catch (error) {
    // A loader that is used without an app has no settings.
    if ((error as LoadError).code === 'NOT_FOUND') return false
    throw error
  }
}

/**
 * The entries that hold in this app, whose environment is `dev` with `debug` and `prod` without.
 * One that is given for the environment replaces a general one of its name, as in Symfony.
 */
export async function forEnvironment(entries: RouteEntry[], context: HandlerContext): Promise<RouteEntry[]> {
  if (!entries.some(({ when }) => when)) return entries
  const environment = (await isDebugging(context)) ? 'dev' : 'prod'
  const replaced = new Set(entries.filter(({ when }) => when === environment).map(({ name }) => name))
  return entries.filter(({ name, when }) => (when ? when === environment : !replaced.has(name)))
}
