import type { ScriptLinks } from '../compile/compiled-file.ts'
import { Fault } from '../load-error.ts'

/** `import.meta.env` before the app adds to it. It is the same in every way of running, as all else is. */
export function defaultMetaEnv(): Record<string, unknown> {
  return { DEV: false, PROD: true, SSR: false, MODE: 'production', BASE_URL: './' }
}

/** A fault for each key that a script relies on and that `import.meta.env` lacks. */
export function findUnsetKeys({ envReads = [] }: ScriptLinks, env: object): Fault[] {
  return envReads
    .filter(({ key }) => !(key in env))
    .map(({ key, line, column }) => {
      const reason = `import.meta.env.${key} is not set. Add ${key} to "importMetaEnv" in environment.js, or give it a fallback here.`
      return new Fault('COMPILE_ERROR', reason, { line, column })
    })
}
