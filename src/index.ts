export * from './api.ts'
// oxlint-disable-next-line import/no-cycle -- the Loader offers this entry as a built-in.
export { Loader } from './full-loader.ts'
// oxlint-disable-next-line import/no-cycle -- as above.
export { Bootstrap } from './bootstrap.ts'
