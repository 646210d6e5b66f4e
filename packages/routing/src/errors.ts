/** No route fits the URL. */
export class ResourceNotFoundError extends Error {
  override readonly name = 'ResourceNotFoundError'
}

/** A route fits the URL, but not its method. */
export class MethodNotAllowedError extends Error {
  override readonly name = 'MethodNotAllowedError'
  /** The methods that would have matched. */
  declare readonly allowedMethods: string[]

  constructor(message: string, allowedMethods: string[]) {
    super(message)
    this.allowedMethods = allowedMethods
  }
}

/** No route has the name. */
export class RouteNotFoundError extends Error {
  override readonly name = 'RouteNotFoundError'
}

/** A placeholder has neither a value nor a default. */
export class MissingMandatoryParametersError extends Error {
  override readonly name = 'MissingMandatoryParametersError'
}

/** A value breaks its requirement, or no URL can carry it. */
export class InvalidParameterError extends Error {
  override readonly name = 'InvalidParameterError'
}

/** A route's definition is wrong. */
export class InvalidRouteError extends Error {
  override readonly name = 'InvalidRouteError'

  constructor(route: string, reason: string) {
    super(`Route "${route}": ${reason}`)
  }
}
