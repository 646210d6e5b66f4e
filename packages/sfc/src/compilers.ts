// The handlers' one way to the compilers. With a single way in, all that every file needs stays one chunk.
import type { SetupCompiler } from './scan-component.ts'

export { compileCss } from './compile-css.ts'
export { compileVue } from './compile-vue.ts'

/** Downloads what a `<script setup>` needs besides this chunk. */
export async function loadSetupCompiler(name: SetupCompiler): Promise<void> {
  if (name === 'large') return void (await import('./large/compile-large.ts'))
  const { loadTypeReader } = await import('./small/script-setup.ts')
  if (name === 'typescript') await loadTypeReader()
}
