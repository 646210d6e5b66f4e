export * from './api.ts'
export { Loader } from './full-loader.ts'
