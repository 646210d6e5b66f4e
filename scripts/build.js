import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildBrowser } from './build/browser.js'
import { buildBundled } from './build/bundled.js'
import { buildLibrary } from './build/library.js'
import { root } from './build/shared.js'
import { buildTypes } from './build/types.js'
import { buildVueCompat } from './build/vue-compat.js'

rmSync(join(root, 'dist'), { recursive: true, force: true })
await buildLibrary()
await buildBundled()
await buildVueCompat()
await buildBrowser()
buildTypes()
