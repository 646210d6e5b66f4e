import { posix } from 'node:path'
import type { Environment } from '@loadway/kernel'
import { matchPattern } from '@loadway/routing/match-pattern'
import { isBuiltInExtension } from '../project/built-ins.ts'
import type { InspectedApp } from '../analysis/inspect-app.ts'
import { manifestOf } from '../project/module-files.ts'
import { kebabCase, titleOf } from '../scaffold/names.ts'
import { type Language, renderTemplate } from '../scaffold/template.ts'
import type { Planner } from './plan.ts'
import { handlerRegistration, moduleRegistration, routeRegistration } from './registrations.ts'
import type { End } from './script-editor.ts'
import { className, subjectOf } from './subject.ts'

function languageOf({ scriptExtension }: Environment): Language {
  return scriptExtension === '.ts' ? 'ts' : 'js'
}

function valuesOf(name: string): Record<string, string> {
  return { name, slug: kebabCase(name), title: titleOf(name) }
}

function routeAt({ router }: InspectedApp, url: string): string | undefined {
  const outcome = router.resolve(url)
  return outcome instanceof Error ? undefined : outcome.route.name
}

/** A new page goes last, unless a route with placeholders would take its URL. It never hides a fixed path. */
function placeFor(app: InspectedApp, route: string, url: string): End {
  if (app.router.table.names.has(route))
    throw new Error(`A route "${route}" already exists. Choose another name.`)
  const outcome = app.router.resolve(url)
  if (outcome instanceof Error) return 'last'
  const filled = {}
  matchPattern(outcome.route.pathPattern, outcome.params._redirect?.path ?? url, filled)
  if (Object.keys(filled).length > 0) return 'first'
  throw new Error(`The route "${outcome.route.name}" already has the path ${url}. Choose another name.`)
}

/** A module with a controller, a view and a test, under a path prefix of its name. */
export const planModule: Planner = (app, given) => {
  const name = className(given)
  const { environment, modules } = app
  if (modules.some(({ registration }) => registration.name.toLowerCase() === name.toLowerCase())) {
    throw new Error(
      `The module "${name}" already exists, and nothing is ever overwritten. Choose another name.`,
    )
  }
  const folder = posix.join('.', environment.moduleNamespace, name)
  const prefix = `/${kebabCase(name)}`
  const url = `${prefix}/`
  const route = `${kebabCase(name)}.index`
  const values = { ...valuesOf(name), module: name, folder, route, url }
  const language = languageOf(environment)
  return {
    files: {
      ...renderTemplate('module', language, values, folder),
      ...renderTemplate('controller', language, values, folder),
    },
    edit: {
      filename: 'environment.js',
      registration: moduleRegistration(name, prefix, placeFor(app, route, url)),
      tookEffect: (edited) => routeAt(edited, url) === route,
    },
    hint: `Its page is at #${url}`,
  }
}

/** A controller with a view, and a route to it in the module's manifest. */
export const planController: Planner = (app, given, options) => {
  const { module, parts } = subjectOf(app.modules, given, options.module)
  const name = className(parts.join('/'), 'Controller')
  const owner = module.registration.name
  const route = `${kebabCase(owner)}.${kebabCase(name)}`
  const path = `/${kebabCase(name)}`
  const controller = `${owner}.${name}.index`
  const prefixes = new Set([module.registration.pathPrefix, module.routes()?.getPathPrefix()])
  const prefix = [...prefixes].filter((text) => typeof text === 'string').join('/')
  const url = posix.join('/', prefix, path)
  return {
    files: renderTemplate(
      'controller',
      languageOf(app.environment),
      { ...valuesOf(name), folder: module.path },
      module.path,
    ),
    edit: {
      filename: manifestOf(app.root, app.environment, module.registration),
      registration: routeRegistration(route, path, controller, placeFor(app, route, url)),
      tookEffect: ({ router }) =>
        router.table.routes.some(({ defaults }) => defaults._controller === controller),
    },
    hint: `Its page is at #${url}`,
  }
}

/** A component in a module's Component folder. It needs no registration: a file that shows it uses it. */
export const planComponent: Planner = (app, given, options) => {
  const { module, parts } = subjectOf(app.modules, given, options.module)
  const names = parts.map((part) => className(part))
  const name = names.pop()!
  const folder = [module.map().componentPath(), ...names].join('/')
  return {
    files: renderTemplate('component', languageOf(app.environment), valuesOf(name), folder),
    hint: `To show it in a view:  components: { ${name}: use('${folder}/${name}.vue') }`,
  }
}

/** A handler, for the extension of its name. Only `--extension` may override a built-in one. */
export const planHandler: Planner = ({ environment }, given, options) => {
  const name = className(
    given
      .replace(/^\./, '')
      .replace(/\.[jt]s$/, '')
      .replaceAll('.', '-'),
    'Handler',
  )
  const extension = (options.extension ?? (given.startsWith('.') ? given : kebabCase(name)))
    .replace(/^\.?/, '.')
    .toLowerCase()
  if (!/^(\.[\w-]+)+$/.test(extension))
    throw new Error(`"${extension}" is not a file extension. Give one such as .csv.`)

  const taken = Object.entries(environment.handlers ?? {}).find(
    ([key]) => key.replace(/^\.?/, '.').toLowerCase() === extension,
  )
  if (taken)
    throw new Error(
      `environment.js already gives ${extension} to ${taken[1]}, and nothing is ever overwritten.`,
    )
  if (!options.extension && isBuiltInExtension(extension)) {
    throw new Error(`${extension} has a built-in handler. To override it, add --extension ${extension}.`)
  }
  const path = `Handler/${name}Handler`
  return {
    files: renderTemplate('handler', languageOf(environment), { name, extension }, 'Handler'),
    edit: {
      filename: 'environment.js',
      registration: handlerRegistration(extension, path),
      tookEffect: (edited) => edited.environment.handlers?.[extension] === path,
    },
    hint: `use('./file${extension}') now gives what its handle() returns.`,
  }
}
