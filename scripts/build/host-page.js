import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from './shared.js'

// The compilers never see an element, and run `for...in` on plain objects only. Most of their files need no parsing.
const IN_COMPILERS = /Array\.from\b|Object\.values\b|\.entries\(\)/

const isCompiler = (id) =>
  /node_modules|slim\//.test(id) && !/@vue[\\/](runtime|reactivity|shared|compat)/.test(id)

/** A Vite plugin that lets all that it bundles run beside Prototype.js. It needs dist/lib. */
export function hostPageProof() {
  const file = join(root, 'dist/lib/packages/tooling/src/vite/protect-built-ins.js')
  let protectBuiltIns
  return {
    name: 'loadway:host-page-proof',
    enforce: 'post',
    async buildStart() {
      ;({ protectBuiltIns } = await import(pathToFileURL(file)))
    },
    transform(code, id) {
      // What is in dist has been through this already, and the bundler's helpers see only its own objects.
      if (id.startsWith(join(root, 'dist')) || id.startsWith('\0rolldown')) return null
      if (isCompiler(id) && !IN_COMPILERS.test(code)) return null
      return protectBuiltIns(code)?.toString()
    },
  }
}
