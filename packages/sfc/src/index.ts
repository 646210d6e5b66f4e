export { cssHandler } from './css-handler.ts'
export { preloadCompiler, vueHandler } from './vue-handler.ts'
