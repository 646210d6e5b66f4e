export {
  type Handler,
  type HandlerContext,
  LoadError,
  type LoadErrorCode,
  type LoaderOptions,
} from '@loadway/loader'
export { Loader } from '@loadway/loader/loader'
