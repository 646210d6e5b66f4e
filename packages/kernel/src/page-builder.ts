import type { Component } from 'vue'
import { createRequest } from './controller/action-request.ts'
import { Redirect } from './controller/results.ts'
import { runAction } from './controller/run-action.ts'
import { ownerOf } from './config/create-router.ts'
import { describeRoute, type Match, type RouteMatch } from './current-route.ts'
import { fail } from './errors/kernel-error.ts'
import type { Guard } from './navigation/guards.ts'
import type { Submission, Visit } from './navigation/visit.ts'
import type { RunningApplication } from './app/running-application.ts'
import type { Flash } from './view/flashes.ts'
import { ViewKeeper } from './view/keep-view.ts'
import { layoutRoute, loadLayout } from './view/layout.ts'
import { nest, newKey, type Page, type PageView } from './view/page.ts'

/** A page that is ready to go in. With no `view`, the one that shows is to stay. */
export interface Answer extends Page {
  title?: unknown
  /** What the render hooks gave. Functions among them run as the page goes in. */
  effects?: unknown[]
  /** The error that one of its panes shows. */
  failure?: unknown
}

/** What a visit and its redirects have in common. */
export interface Journey {
  signal: AbortSignal
  /** The visit only writes a value of the query. */
  keepsView: boolean
  /** How many forms and reloads there have been, after each of which the outer views are out of date. */
  revision: number
  /** They are dropped if another visit overtakes this one. */
  flashes: Flash[]
  /** The leave guards that have had their say. Absent if the visit is not leaving. */
  asked: Set<Guard> | undefined
}

/** What an action gives: a view, or nothing. */
type Result = Promise<PageView | undefined>

const ignore = (): undefined => undefined

/** Makes the page of one URL from the actions of its routes. The Kernel fills in what it finds out. */
export class PageBuilder {
  readonly visit: Visit
  match: Match
  /** The route and those that it is within, outermost first. */
  levels: RouteMatch[] = []
  /** How many of the levels have passed their guards. */
  admitted = 0
  readonly #app: RunningApplication
  readonly #journey: Journey

  constructor(app: RunningApplication, visit: Visit, journey: Journey) {
    this.#app = app
    this.visit = visit
    this.#journey = journey
    this.match = { url: visit.url, params: {} }
  }

  /** Compares the levels with the views that show now. */
  get keeper(): ViewKeeper {
    const { stage, environment } = this.#app
    const { keepsView, revision } = this.#journey
    const isForm = Boolean(this.visit.submission)
    return new ViewKeeper(stage.views, this.levels, { environment, keepsView, revision, isForm })
  }

  /** Runs the actions together. `refusal` stands for that of the first level which was not admitted. A redirect is thrown. */
  async build(refusal?: () => Result): Promise<Answer> {
    const { match, levels, admitted } = this
    const { submission } = this.visit
    this.#journey.signal.throwIfAborted()
    const surroundings = Promise.all([this.#loadLayout(), this.#runHooks()])
    // They load beside the controllers, and a redirect leaves them unread.
    surroundings.catch(ignore)

    const depth = refusal ? admitted : levels.length - 1
    const answer = refusal?.() ?? (submission && this.#run(depth, submission))
    if (submission) {
      // The outer actions must see what the form has changed, and need not run if it leads elsewhere.
      const early: unknown = await answer!.catch((error) => error ?? true)
      if (early instanceof Redirect) throw early
      if (!early) return { match }
    }
    const outer = levels.slice(0, depth).map((_, index) => this.#run(index))
    const [fresh, failed] = await this.#collect([...outer, answer ?? this.#run(depth)])

    const [layout, effects] = await surroundings
    const hasSameLayout = layout === this.#app.stage.page.value.layout
    const views = hasSameLayout ? this.keeper.keep(fresh) : fresh.map((view) => ({ ...view, key: newKey() }))
    const title = views.findLast((view) => view.title != null)?.title
    return { match, view: nest(views), layout, effects, title, ...failed }
  }

  /** The error view, in as much of its surroundings as can be had. */
  async buildError(failure: unknown): Promise<Answer> {
    const app = this.#app
    const { match } = this
    // Without Vue there is no stage, and the navigator shows the error as text.
    if (!app.stage) throw failure
    const view = app.stage.errorView(failure)
    if (!app.started) return { match, view, failure }
    const [layout, effects] = await Promise.all([
      this.#loadLayout()
        .catch(() => loadLayout(app))
        .catch(ignore),
      this.#runHooks().catch(ignore),
    ])
    return { match, view, layout, effects, failure }
  }

  /** The view at a depth: the one that shows if it is up to date, else that of the route's action. */
  async #run(depth: number, submission?: Submission): Result {
    const shown = this.keeper.upToDate(depth)
    if (shown) return shown
    const app = this.#app
    const { signal, flashes, revision } = this.#journey
    const request = createRequest(this.match.url, submission, {
      signal,
      api: app.vue.config.globalProperties.$api,
      flash: (type, message) => void flashes.push({ type, message }),
    })
    const view = await runAction(app, this.levels[depth]!, request)
    return view && { ...view, revision }
  }

  /** Waits for the views, outermost first. An inner one that fails gives the error view, and ends the chain. */
  async #collect(results: Result[]): Promise<[PageView[], failed?: Pick<Answer, 'failure'>]> {
    for (const result of results) result.catch(ignore)
    const views: PageView[] = []
    for (const result of results) {
      const depth = views.length
      try {
        const view = (await result) ?? (results.length > 1 && this.keeper.remaining(depth))
        if (view) views.push(view)
        else if (depth < results.length - 1) await fail('MISSING_VIEW', this.levels[depth]!.route.name)
      } catch (failure) {
        if (depth === 0 || failure instanceof Redirect || this.#journey.signal.aborted) throw failure
        return [[...views, this.#app.stage.errorView(failure)], { failure }]
      }
    }
    return [views]
  }

  /** A route that a guard kept shut shows no layout of its own. */
  #loadLayout(): Promise<Component | undefined> {
    return loadLayout(this.#app, layoutRoute(this.levels.slice(0, this.admitted).map(({ route }) => route)))
  }

  #runHooks(): Promise<unknown[]> {
    const { hooks, modules } = this.#app
    const { match } = this
    const route = describeRoute(() => match)
    const innermost = ownerOf(modules, match.route)
    const others = this.levels
      .map((level) => ownerOf(modules, level.route))
      .filter((own) => own !== innermost)
    // The innermost route's module comes last, so that its effects have the last word.
    const owners = [...new Set(others), innermost]
    return Promise.all(owners.flatMap((owner) => hooks.map(async (hook) => hook(route, owner))))
  }
}
