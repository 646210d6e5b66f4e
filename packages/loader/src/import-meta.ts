import { Fault } from './load-error.ts'
import { positionAt } from './position.ts'

// These are the same in every way of running, as all else is.
const VITE_ENV = { DEV: false, PROD: true, SSR: false, MODE: 'production', BASE_URL: './' }

/** The code that stands for the `import.meta` that ends at an offset. Vite's additions work, or are refused. */
export function rewriteMeta(text: string, end: number): string {
  const [, member, key] = /^\s*\??\.\s*(\w+)(?:\s*\.\s*(\w+))?/.exec(text.slice(end, end + 200)) ?? []
  const isUnknownKey = member === 'env' && key !== undefined && !(key in VITE_ENV)
  if (!isUnknownKey && !member?.startsWith('glob')) {
    return member === 'env' ? `Object(${JSON.stringify({ env: VITE_ENV })})` : '__loadway.meta'
  }
  const reason = isUnknownKey
    ? `import.meta.env.${key} exists only under Vite. Put the value in environment.js, and use() that.`
    : 'import.meta.glob exists only under Vite. List the files, and load them with import() or use().'
  throw new Fault('COMPILE_ERROR', reason, positionAt(text, end))
}
