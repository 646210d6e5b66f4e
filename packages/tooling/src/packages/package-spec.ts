import { resolve } from 'node:path'
import { packageNameOf } from '@loadway/loader/packages/package-index'

/** An argument of `loadway add`. */
export interface PackageSpec {
  /** What the package manager is given. */
  install: string
  /** What goes into `npmPackages`. A folder, a tarball or a URL tells its name only once it is installed. */
  request?: string
  /** It says where the package comes from, or in which version. */
  isPinned: boolean
}

const NAMED = /^((?:@[\w.~-]+\/)?[a-z\d][\w.~-]*)(?:@(.+)|(?:\/[\w.~@+-]+)+)?$/i
const LOCAL = /^(?:\.{0,2}[\\/]|\.{1,2}$|[a-z]:[\\/])|^[^:@]+\.(?:tgz|tar\.gz)$/i
const REMOTE = /^(?:file|link|git|git\+\w+|https?|github|gitlab|bitbucket):./

/** Reads `pinia`, `pinia@3`, `date-fns/locale`, a local path or a URL. */
export function parseSpec(given: string): PackageSpec {
  if (given.startsWith('node:')) throw new Error(`"${given}" is a part of Node, and cannot run in a browser.`)
  if (LOCAL.test(given)) return { install: resolve(given), isPinned: true }
  if (REMOTE.test(given)) return { install: given, isPinned: true }
  const [whole, name, version] = NAMED.exec(given) ?? []
  if (!whole || given.split('/').includes('..')) {
    throw new Error(
      `"${given}" is no package. Give a name such as pinia, pinia@3 or date-fns/locale, or a path that starts with "./".`,
    )
  }
  return version
    ? { install: given, request: name, isPinned: true }
    : { install: packageNameOf(given), request: given, isPinned: false }
}
