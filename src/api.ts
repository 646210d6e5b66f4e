// The exports of `loadway` that are the same in every way of running.
export {
  type Handler,
  type HandlerContext,
  LoadError,
  type LoadErrorCode,
  type LoaderOptions,
} from '@loadway/loader'
export {
  InvalidParameterError,
  InvalidRouteError,
  MethodNotAllowedError,
  MissingMandatoryParametersError,
  RequestContext,
  ResourceNotFoundError,
  Route,
  RouteCollection,
  RouteNotFoundError,
  Router,
} from '@loadway/routing'
export { RestClient, type RestResponse, type Translation, useApi, useTranslation } from '@loadway/plugins'
export {
  type ActionRequest,
  type Application,
  type BootOptions,
  ControllerAbstract,
  type CurrentRoute,
  type Environment,
  type Guard,
  KernelError,
  type KernelErrorCode,
  type Manifest,
  type Module,
  notFound,
  onBeforeLeave,
  redirect,
  type RouteMap,
  type RouteName,
  useApp,
  useNavigation,
  useRoute,
  view,
} from '@loadway/kernel'
