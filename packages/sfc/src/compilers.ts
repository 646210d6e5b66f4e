// The handlers' one way to the compilers. With a single way in, all that every file needs stays one chunk.
import type { SetupCompiler } from './scan-component.ts'

export { compileCss } from './compile-css.ts'
export { compileVue } from './compile-vue.ts'
// Both compilers of `<script setup>` use it. As a chunk of its own, it would cost each a round trip.
export { findTypeFile } from './find-type-file.ts'

/** Downloads what a `<script setup>` needs besides this chunk. */
export async function loadSetupCompiler(name: SetupCompiler): Promise<void> {
  await (name === 'large' ? import('./large/compile-large.ts') : import('./small/script-setup.ts'))
}
