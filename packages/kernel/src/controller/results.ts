import type { Component } from 'vue'
import { KernelError } from '../errors/kernel-error.ts'
import type { Destination, RouteArguments, RouteParameters } from '../route-map.ts'
import type { Flash } from '../view/flashes.ts'
import type { Declaring, ViewProps } from './view-props.ts'

/** A component with its props. */
export class View {
  readonly component: Component
  readonly props: Record<string, unknown>

  /** @internal */
  constructor(component: Component, props: Record<string, unknown> = {}) {
    this.component = component
    this.props = props
  }
}

/** The third argument of `redirect`. */
export interface RedirectOptions {
  /** Whether the present query and fragment go along. By default they do, except to another site. */
  keepQueryParams?: boolean
}

/** An order to go somewhere else. */
export class Redirect {
  readonly to: string
  readonly params: RouteParameters
  readonly options: RedirectOptions
  /** @internal */
  flashes: Flash[] = []

  /** @internal */
  constructor(to: string, params: RouteParameters = {}, options: RedirectOptions = {}) {
    this.to = to
    this.params = params
    this.options = options
  }

  /** The same redirect, with a message for the page at which it ends. */
  withFlash(type: string, message: string): Redirect {
    const flashes = [...this.flashes, { type, message }]
    return Object.assign(new Redirect(this.to, this.params, this.options), { flashes })
  }

  /** What shows if it is thrown where it cannot be followed, as in a plugin's `install`. */
  toString(): string {
    return `A redirect to "${this.to}" was thrown outside a navigation.`
  }
}

/** For an action to return: shows `component` with `props`. */
export function view<Props>(component: Declaring<Props> | Component, props?: NoInfer<ViewProps<Props>>): View
export function view(component: object, props?: Record<string, unknown>): View {
  return new View(component as Component, props)
}

/** For an action, a guard or a converter to return or throw: goes to a route, a path or an http(s) URL instead. */
export function redirect<Name extends Destination>(
  name: Name,
  ...rest: RouteArguments<Name, [options?: RedirectOptions]>
): Redirect
export function redirect(name: string, params?: RouteParameters, options?: RedirectOptions): Redirect {
  return new Redirect(name, params, options)
}

/** For an action or a guard to return or throw: shows the not-found view. */
export function notFound(message = 'There is no page at this address.'): KernelError {
  return new KernelError('PAGE_NOT_FOUND', message)
}

/** Whether a failure is that of `notFound()`. */
export function isNotFound(error: unknown): boolean {
  return error instanceof KernelError && error.code === 'PAGE_NOT_FOUND'
}
