import { RequestContext, ResourceNotFoundError } from '@loadway/routing'
import { type ActionRequest, createRequest } from './controller/action-request.ts'
import { fileOf, resolveAction } from './controller/resolver.ts'
import { notFound, Redirect } from './controller/results.ts'
import { toView } from './controller/to-view.ts'
import { ownerOf } from './create-router.ts'
import { describeRoute, type Match } from './current-route.ts'
import { fail } from './kernel-error.ts'
import { entryUrl } from './navigation/entry-point.ts'
import { askGuards, type Guard, guardsOf } from './navigation/guards.ts'
import { canonicalUrl, redirectUrl } from './navigation/redirects.ts'
import type { Visit } from './navigation/visit.ts'
import type { RunningApplication } from './running-application.ts'
import { layoutFile, loadLayout } from './view/layout.ts'
import type { Page } from './view/stage.ts'

/** A page that is ready to go in. With no `view`, the one that shows is to stay. */
export interface Answer extends Page {
  title?: unknown
  /** What the render hooks gave. Functions among them run as the page goes in. */
  effects?: unknown[]
}

/** A page; a URL to go to instead; or `false`, when a guard refused. */
export type Outcome = Answer | string | false

// A guard may rightly send a visit through the same route twice, so only the count can tell a loop.
const MAX_REDIRECTS = 20

/** Turns a visit into a page. It changes nothing on the screen or in the address bar. */
export class Kernel {
  readonly #app: RunningApplication

  constructor(app: RunningApplication) {
    this.#app = app
  }

  /**
   * The life of a visit: match, guard, resolve, run, and again for each redirect within the app. Gives the last step
   * and its outcome, which for a failure is the error view. Rejects only once `signal` has aborted.
   */
  async handle(visit: Visit, signal: AbortSignal): Promise<[Visit, Outcome]> {
    const app = this.#app
    const trail: string[] = []
    // Neither sending a form nor reloading is leaving it.
    const leaveGuards = visit.submission || visit.mode === 'reload' ? [] : [...(app.stage?.leaveGuards ?? [])]
    for (;;) {
      let match: Match = { url: visit.url, params: {} }
      let admitted = false
      try {
        await app.start(() => void this.#anticipate(match.url).catch(() => {}))
        if (trail.length > MAX_REDIRECTS) await fail('REDIRECT_LOOP', trail.join(' -> '))
        match.url = await this.#routedUrl(visit.url)
        const request = createRequest(match.url, visit.submission, signal)

        const found = app.router.resolve(
          match.url,
          new RequestContext({ ...app.router.context, method: request.method }),
        )
        if (!(found instanceof Error)) match = { url: match.url, ...found }
        let outcome: Outcome | undefined =
          canonicalUrl(match) ?? (await this.#guard(match, leaveGuards.splice(0), signal))
        if (outcome === undefined) {
          if (found instanceof Error) throw found instanceof ResourceNotFoundError ? notFound() : found
          admitted = true
          outcome = await this.#run({ url: match.url, ...found }, request)
        }

        if (typeof outcome !== 'string' || !outcome.startsWith('/')) return [visit, outcome]
        trail.push(match.route?.name ?? match.url)
        visit = { url: outcome, mode: visit.mode }
      } catch (error) {
        signal.throwIfAborted()
        return [visit, await this.#explain(error, match, admitted)]
      }
    }
  }

  /** Downloads the files of a URL's page, and runs none of them. */
  prefetch(url: string): void {
    const app = this.#app
    const found = app.router.resolve(url)
    if (found instanceof Error) return
    for (const file of [fileOf(app, found.route), layoutFile(app, found.route)]) {
      if (file) app.loader.prefetch(file)
    }
  }

  async #routedUrl(url: string): Promise<string> {
    return url.startsWith('/') ? url : (await entryUrl(this.#app.root, this.#app.router)) + url
  }

  /** Fetches the first page while Vue is still on its way, unless a guard might send the visit elsewhere. */
  async #anticipate(given: string): Promise<void> {
    const { router, environment } = this.#app
    const url = await this.#routedUrl(given)
    const found = router.resolve(url)
    if (found instanceof Error || found.route.metadata.guard || environment.plugins.length > 0) return
    this.prefetch(url)
  }

  async #guard(match: Match, leaveGuards: Guard[], signal: AbortSignal): Promise<string | false | undefined> {
    const app = this.#app
    const shown = app.stage.page.value.match
    const from = shown.url ? describeRoute(() => shown) : undefined
    const guards = [...leaveGuards, ...app.guards, ...guardsOf(app.loader, match.route)]
    const objection = await askGuards(
      guards,
      describeRoute(() => match),
      from,
      signal,
    )
    if (objection === false && !from) await fail('REFUSED', match.url)
    return objection && redirectUrl(app.router, match, objection)
  }

  async #run(match: Required<Match>, request: ActionRequest): Promise<Answer | string> {
    const app = this.#app
    const { name, metadata } = match.route
    const surroundings = Promise.all([loadLayout(app, match.route), this.#runHooks(match)])
    // They load beside the controller, and a redirect leaves them unread.
    surroundings.catch(() => {})

    const [action, params] = await Promise.all([
      resolveAction(app, match),
      metadata.converters
        ? import('./controller/converters.ts').then(({ convertParameters }) =>
            convertParameters(app.loader, match, request),
          )
        : { ...match.params },
    ])
    request.signal.throwIfAborted()
    const result = await action(params, request)
    if (result instanceof Error) throw result
    if (result instanceof Redirect) return redirectUrl(app.router, match, result)

    const view = result == null ? undefined : await toView(result, params, name)
    const [layout, effects] = await surroundings
    const title = typeof metadata.title === 'function' ? metadata.title(params) : metadata.title
    return { match, view, layout, effects, title }
  }

  #runHooks(match: Match): Promise<unknown[]> {
    const { hooks, modules } = this.#app
    const route = describeRoute(() => match)
    return Promise.all(hooks.map(async (hook) => hook(route, ownerOf(modules, match.route))))
  }

  /** The error view, in as much of its surroundings as can be had. A route that a guard kept shut shows none of its own. */
  async #explain(error: unknown, match: Match, admitted: boolean): Promise<Answer> {
    const app = this.#app
    // Without Vue there is no stage, and the navigator shows the error as text.
    if (!app.stage) throw error
    const view = app.stage.errorView(error)
    if (!app.started) return { match, view }
    const none = (): undefined => undefined
    const [layout, effects] = await Promise.all([
      loadLayout(app, admitted ? match.route : undefined)
        .catch(() => loadLayout(app))
        .catch(none),
      this.#runHooks(match).catch(none),
    ])
    return { match, view, layout, effects }
  }
}
