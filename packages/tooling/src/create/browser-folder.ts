import { cpSync, existsSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot, readPackageManifest } from '../package-root.ts'

// A name and an eight-character hash. A plain word there, as in `my-polyfill.js`, is a file of the user.
const CHUNK = /-(?![a-z]{8}\.)[\w-]{8}\.js(\.map)?$/

/** The package's dist/browser. */
export function browserFolder(): string {
  const folder = join(packageRoot(), 'dist/browser')
  if (existsSync(join(folder, 'loadway.js'))) return folder
  throw new Error(`${folder} is missing. In a checkout run "npm run build"; otherwise install loadway again.`)
}

/** Makes the app's loadway/ a copy of dist/browser. Of the other files there, only old chunks are removed. */
export function copyBrowserFolder(root: string): void {
  const source = browserFolder()
  const target = join(root, 'loadway')
  if (existsSync(target) && realpathSync(target) === realpathSync(source)) return

  const present = existsSync(target) ? readdirSync(target) : []
  const isCopy = present.some((name) => name === 'loadway.js' || name === 'vue.js')
  if (!isCopy && present.some((name) => !name.startsWith('.'))) {
    throw new Error(
      `${target} is not a copy of Loadway: it has no loadway.js. Move it away and run this again.`,
    )
  }
  cpSync(source, target, { recursive: true })
  for (const name of present) {
    if (CHUNK.test(name) && !existsSync(join(source, name))) rmSync(join(target, name))
  }
}

/** `loadway refresh`. */
export function refresh(root: string): void {
  copyBrowserFolder(root)
  console.log(`loadway/ now holds Loadway ${readPackageManifest(packageRoot()).version}.`)
}
