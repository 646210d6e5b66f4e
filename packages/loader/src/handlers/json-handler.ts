import type { Handler } from './handler.ts'
import { Fault } from '../load-error.ts'

/** Parses JSON, or throws a `Fault` with the place of the mistake. */
export async function parseJson(text: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch (cause) {
    const place = await import('./json-error.ts')
      .then((module) => module.locateJsonError(text))
      .catch(() => {})
    throw new Fault('INVALID_JSON', `${(cause as Error).message}. Correct the JSON.`, { ...place, cause })
  }
}

/** The handler of `.json`. */
export const jsonHandler: Handler = { handle: (_filename, text) => parseJson(text) }
