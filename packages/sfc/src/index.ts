export { cssHandler } from './css-handler.ts'
export { VueHandler } from './vue-handler.ts'
