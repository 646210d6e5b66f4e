import { didYouMean } from '@loadway/routing/nearest-name'
import { type Flaw, kindOf, type Shape } from '../config/shape.ts'

function describe(value: unknown): string {
  const kind = kindOf(value)
  if (kind === 'string') return `the text "${value}"`
  if (kind === 'function') return /^class\b/.test(String(value)) ? 'a class' : 'a function'
  if (kind === 'array') return 'an array'
  if (kind !== 'object') return value === undefined ? 'missing' : String(value)
  const keys = Object.keys(value as object)
  return keys.length > 0 ? `an object with the keys ${keys.slice(0, 6).join(', ')}` : 'an empty object'
}

function describeShape(shape: Shape): string {
  if (shape instanceof RegExp) return `one of ${shape.source.replace(/[\\^$()]/g, '').replaceAll('|', ', ')}`
  const kinds = typeof shape === 'string' ? shape.split('|') : [kindOf(shape)]
  const keys = kindOf(shape) === 'object' ? Object.keys(shape) : []
  const example =
    keys.length > 0 && keys.length < 4 ? ` with the keys ${keys.join(', ').replaceAll('!', '')}` : ''
  return kinds.map((kind) => `${/^[ao]/.test(kind) ? 'an' : 'a'} ${kind}`).join(' or ') + example
}

function describeFlaw(filename: string, { key, value, shape }: Flaw, example: string): string {
  if (!key)
    return `${filename} exports ${describe(value).replace('missing', 'nothing')}. Write: module.exports = ${example}`
  return `In ${filename}, "${key}" must be ${describeShape(shape)}, but is ${describe(value)}.`
}

function actionsOf(controller: object): string[] {
  const names: string[] = []
  for (let owner = controller; owner; owner = Object.getPrototypeOf(owner)) {
    names.push(...Object.getOwnPropertyNames(owner))
  }
  return names.filter((name) => /.Action$/.test(name)).map((name) => name.slice(0, -'Action'.length))
}

const DIAGNOSTICS = {
  INVALID_ENVIRONMENT(key: string, flaw: Flaw, environment: unknown): string {
    const example = "{ registeredModules: [{ name: 'Blog' }] }"
    if (key !== 'registeredModules' || flaw.value != null)
      return describeFlaw('environment.js', flaw, example)
    const misspelt = Object.keys(environment as object).find((name) => didYouMean(name, [key]))
    const remedy = misspelt ? `Rename "${misspelt}".` : `Write: module.exports = ${example}`
    return `environment.js has no "registeredModules". ${remedy}`
  },

  INVALID_MANIFEST(filename: string, key: string, flaw: Flaw): string {
    const collection = "new RouteCollection('', [new Route(name, path, controller)])"
    const remedy = key === 'routes' ? ` Write ${collection} or RouteCollection.fromConfig({ ... }).` : ''
    return describeFlaw(filename, flaw, `{ name: 'Blog', routes: ${collection} }`) + remedy
  },

  INVALID_STATIC_ROUTES(file: string, routeName?: string): string {
    const problem = routeName
      ? `In ${file}, route "${routeName}" names no action.`
      : `A manifest names ${file}, which has no static routes.`
    return `${problem} Write: static routes = { 'blog.show': { path: '/{slug}', action: 'show' } }`
  },

  INVALID_CONTROLLER_NAME(routeName: string, controller: unknown): string {
    return (
      `The controller of route "${routeName}" is ${describe(controller)}. Name one as "Module.Controller.action", ` +
      'or give the route a "_component" or "_redirectTo" default.'
    )
  },

  INVALID_CONTROLLER(file: string, exported: unknown): string {
    return `${file} must export a class, but exports ${describe(exported)}. Write: module.exports = class { ... }`
  },

  UNKNOWN_ACTION(controllerName: string, method: string, controller: object): string {
    const action = method.slice(0, -'Action'.length)
    const actions = actionsOf(controller)
    const remedy =
      typeof Reflect.get(controller, action) === 'function' && !(action in Object.prototype)
        ? ` Rename its method "${action}" to "${method}".`
        : didYouMean(action, actions) ||
          ` Add "${method}"${actions.length > 0 ? `, or name one of: ${actions.join(', ')}` : ''}.`
    return `No action "${action}" in ${controllerName}.${remedy}`
  },

  INVALID_RESULT(routeName: string, result: unknown): string {
    return (
      `Route "${routeName}" gave ${describe(result).replace('missing', 'undefined')} as its view, which is no component. ` +
      'Return a component, view(component, props), redirect(name, params), notFound() or nothing.'
    )
  },

  MISSING_VIEW(routeName: string): string {
    return `Route "${routeName}" gave no view, so the route that is within it has nowhere to show. Return a component that has a <view-pane>.`
  },

  MISSING_PANE(outerName?: string, innerName?: string): string {
    const inner = innerName ? `route "${innerName}"` : 'a route'
    return `The view of route "${outerName}" shows no <view-pane>, so ${inner}, which is within it, has nowhere to show. Add one, outside any v-if.`
  },

  INVALID_LAYOUT(file: string, value: unknown): string {
    return `The layout ${file} is ${describe(value)}, which is no component. Give it a <template>.`
  },

  INVALID_METADATA(routeName: string, key: string, value: unknown): string {
    const expected =
      { converters: 'an object of functions by parameter', keepView: "false, 'query' or 'component'" }[key] ??
      'a function, or the path of a file that exports one'
    return `In the metadata of route "${routeName}", "${key}" is ${describe(value)}. Give ${expected}.`
  },

  OUTSIDE_COMPONENTS(file: string): string {
    return `respond() takes a file of the module's Component folder, and "${file}" leads out of it. Use loader.load() for others.`
  },

  REDIRECT_LOOP(trail: string): string {
    const steps = trail.split(' -> ')
    const end = steps.findIndex((step, index) => steps.indexOf(step) < index)
    const shown = end < 0 ? steps : steps.slice(0, end + 1)
    return `These routes redirect without end: ${shown.join(' -> ')}. Check their guards and actions; a redirect keeps the query unless told otherwise.`
  },

  REFUSED(url: string): string {
    return `A guard refused ${url}, and there is no earlier page to stay on. Let it return redirect(name) when "from" is undefined.`
  },
}

/** The texts of the Kernel's failures by code, each made from the facts of the case. */
export type Diagnostics = typeof DIAGNOSTICS

/** What went wrong, where, and what to do about it. */
export function explain(code: keyof Diagnostics, facts: unknown[]): string {
  return (DIAGNOSTICS[code] as (...facts: unknown[]) => string)(...facts)
}
