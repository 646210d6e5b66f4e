// The handlers' one way to the compilers. With a single way in, all that every file needs stays one chunk.
export { compileCss } from './compile-css.ts'
export { compileVue } from './compile-vue.ts'

/** Downloads what a `<script setup>` needs besides this chunk. */
export function loadSetupCompiler(size: 'small' | 'large'): Promise<object> {
  return size === 'small' ? import('./small/script-setup.ts') : import('./large/compile-large.ts')
}
