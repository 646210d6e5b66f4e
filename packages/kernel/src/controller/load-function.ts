import type { BaseLoader } from '@loadway/loader'
import { fail } from '../errors/kernel-error.ts'

/** A function in a route's metadata. A data file, which can hold none, gives the loader path of one. */
export async function loadFunction(
  loader: BaseLoader,
  given: unknown,
  routeName: string,
  key: string,
): Promise<(...args: unknown[]) => unknown> {
  const value = typeof given === 'string' ? await loader.load(given) : given
  return typeof value === 'function'
    ? (value as () => unknown)
    : fail('INVALID_METADATA', routeName, key, value)
}
