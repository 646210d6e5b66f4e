import { type CompiledRoute, RequestContext, ResourceNotFoundError } from '@loadway/routing'
import { fileOf } from './controller/resolver.ts'
import { notFound, Redirect } from './controller/results.ts'
import { describeRoute, type Match } from './current-route.ts'
import { fail } from './errors/kernel-error.ts'
import { routedUrl } from './navigation/entry-point.ts'
import { askGuards, type Guard, guardsOf } from './navigation/guards.ts'
import { canonicalUrl, redirectUrl } from './navigation/redirects.ts'
import type { Visit } from './navigation/visit.ts'
import { type Answer, type Journey, PageBuilder } from './page-builder.ts'
import { matchChain, routeChain } from './route-chain.ts'
import type { RunningApplication } from './app/running-application.ts'
import { layoutFile, layoutRoute } from './view/layout.ts'

export type { Answer }

/** A page; a URL to go to instead; or `false`, when a guard refused. */
export type Outcome = Answer | string | false

// A guard may rightly send a visit through the same route twice, so only the count can tell a loop.
export const MAX_REDIRECTS = 20

/** Turns a visit into a page. It changes nothing on the screen or in the address bar. */
export class Kernel {
  readonly #app: RunningApplication
  #revision = 0

  constructor(app: RunningApplication) {
    this.#app = app
  }

  /**
   * Answers a visit, and again for each redirect within the app. Gives the last step and its outcome, which for a
   * failure is the error view. Rejects only once `signal` has aborted.
   */
  async handle(visit: Visit, signal: AbortSignal): Promise<[Visit, Outcome]> {
    const app = this.#app
    const journey = this.#startJourney(visit, signal)
    const trail: string[] = []
    for (;;) {
      const page = new PageBuilder(app, visit, journey)
      let outcome: Outcome
      try {
        await app.start(() => void this.#anticipate(page.match.url).catch(() => {}))
        if (trail.length > MAX_REDIRECTS) await fail('REDIRECT_LOOP', trail.join(' -> '))
        outcome = await this.#answer(page, journey).catch((error) => this.#follow(error, page.match, journey))
      } catch (error) {
        signal.throwIfAborted()
        outcome = await page.buildError(error)
      }
      signal.throwIfAborted()
      if (typeof outcome !== 'string' || !outcome.startsWith('/')) {
        if (outcome) app.stage.flashes.add(journey.flashes, journey.keepsView)
        return [visit, outcome]
      }
      trail.push(page.match.route?.name ?? page.match.url)
      visit = { url: outcome, mode: visit.mode }
    }
  }

  /** Downloads the files of a URL's page, and runs none of them. */
  prefetch(url: string): void {
    const app = this.#app
    const routes = this.#routesAt(url)
    if (routes.length === 0) return
    for (const file of [...routes.map((route) => fileOf(app, route)), layoutFile(app, layoutRoute(routes))]) {
      if (file) app.loader.prefetch(file)
    }
  }

  #startJourney(visit: Visit, signal: AbortSignal): Journey {
    // Neither sending a form nor reloading is leaving, and either may change what the outer views show.
    const staysHere = visit.submission || visit.mode === 'reload'
    if (staysHere) this.#revision++
    const asked = staysHere ? undefined : new Set<Guard>()
    return { signal, keepsView: Boolean(visit.keepsView), revision: this.#revision, flashes: [], asked }
  }

  /** The life of a visit: match, guard, run. A redirect is thrown. */
  async #answer(page: PageBuilder, journey: Journey): Promise<Outcome> {
    const app = this.#app
    const { signal } = journey
    page.match.url = await routedUrl(app.root, app.router, page.match.url)
    const mismatch = this.#match(page)
    const canonical = canonicalUrl(page.match, app.history.addresses)
    if (canonical) return canonical

    if (!(await this.#ask([...this.#leaveGuards(page, journey), ...app.guards], page, signal))) return false
    if (mismatch) throw mismatch
    for (const { route } of page.levels) {
      try {
        if (!(await this.#ask(guardsOf(app.loader, route), page, signal))) return false
      } catch (error) {
        if (page.admitted === 0 || error instanceof Redirect) throw error
        return page.build(() => Promise.reject(error))
      }
      page.admitted++
    }
    return page.build()
  }

  /** Gives the URL of a redirect, and throws anything else again. */
  #follow(thrown: unknown, from: Match, journey: Journey): string {
    if (!(thrown instanceof Redirect)) throw thrown
    journey.flashes.push(...thrown.flashes)
    return redirectUrl(this.#app.router, from, thrown, this.#app.history.addresses)
  }

  /** Finds the page's routes. A URL that has none gives an error, which must wait until the guards have had their say. */
  #match(page: PageBuilder): unknown {
    const { router } = this.#app
    const { url } = page.match
    const method = page.visit.submission?.method ?? 'GET'
    const found = router.resolve(url, new RequestContext({ ...router.context, method }))
    if (found instanceof Error) return found instanceof ResourceNotFoundError ? notFound() : found
    page.match = { url, ...found }
    try {
      page.levels = matchChain(router, { url, ...found })
      page.match = page.levels.at(-1)!
      return undefined
    } catch (error) {
      return error
    }
  }

  #leaveGuards(page: PageBuilder, { asked }: Journey): Guard[] {
    if (!asked) return []
    const { leaveGuards, views } = this.#app.stage
    const guards = leaveGuards.leaving(views, page.keeper.staying).filter((guard) => !asked.has(guard))
    for (const guard of guards) asked.add(guard)
    return guards
  }

  /** Whether guards let a visit pass. */
  async #ask(guards: Guard[], { match }: PageBuilder, signal: AbortSignal): Promise<boolean> {
    const shown = this.#app.stage.page.value.match
    const from = shown.url ? describeRoute(() => shown) : undefined
    const to = describeRoute(() => match)
    const objection = await askGuards(guards, to, from, signal)
    if (objection) throw objection
    if (objection === false && !from) await fail('REFUSED', match.url)
    return objection !== false
  }

  /** The chain of routes at a URL. The visit to it is what reports a fault. */
  #routesAt(url: string): CompiledRoute[] {
    const { router } = this.#app
    const found = router.resolve(url)
    try {
      return found instanceof Error ? [] : routeChain(router, found.route)
    } catch {
      return []
    }
  }

  /** Fetches the first page while Vue is still on its way, unless a guard might send the visit elsewhere. */
  async #anticipate(given: string): Promise<void> {
    const url = await routedUrl(this.#app.root, this.#app.router, given)
    const isGuarded = this.#routesAt(url).some(({ metadata }) => metadata.guard)
    if (!isGuarded && this.#app.environment.plugins.length === 0) this.prefetch(url)
  }
}
