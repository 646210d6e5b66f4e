import type { CompiledRoute } from '@loadway/routing'
import type { Match, RouteMatch } from '../current-route.ts'
import type { Environment } from '../config/environment.ts'
import { splitUrl } from '../navigation/url-parts.ts'
import { placeholdersOf } from '../route-chain.ts'
import type { PageView } from './page.ts'

/** What decides whether a view stays, beside the routes. */
export interface KeepRules {
  environment: Environment
  /** The visit only writes a value of the query. */
  keepsView: boolean
  /** A view that was made at another revision is out of date. */
  revision: number
  /** The visit sends a form. */
  isForm: boolean
}

/** A route's `keepView`, else the app's. */
export function keepViewOf(route: CompiledRoute, { keepView, compat }: Environment): string {
  return String(route.metadata.keepView ?? keepView ?? (compat ? 'component' : false))
}

function hasSameParameters(a: Match, b: RouteMatch): boolean {
  return placeholdersOf(b.route).every(
    (name) => !Object.hasOwn(a.params, name) || String(a.params[name]) === String(b.params[name]),
  )
}

/** Whether a view was made for this route and these path parameters. */
function isSamePlace({ match: shown }: PageView, match: RouteMatch): boolean {
  const { name, locale } = match.route
  return shown?.route?.name === name && shown.route.locale === locale && hasSameParameters(shown, match)
}

function sortedQuery(url: string): string {
  const query = new URLSearchParams(splitUrl(url)[1])
  query.sort()
  return String(query)
}

/** How the views that show compare with the routes of a visit, level by level. */
export class ViewKeeper {
  readonly #shown: PageView[]
  readonly #matches: RouteMatch[]
  readonly #rules: KeepRules

  constructor(shown: PageView[], matches: RouteMatch[], rules: KeepRules) {
    this.#shown = shown
    this.#matches = matches
    this.#rules = rules
  }

  /** How many of the views that show will stay at their routes, provided that the actions give the same components. */
  get staying(): number {
    const first = this.#shown.findIndex((view, depth) => !this.#staysInPlace(view, depth))
    return first < 0 ? this.#shown.length : first
  }

  /** The outer view at a depth, if nothing has happened for which its action must run again. */
  upToDate(depth: number): PageView | undefined {
    const view = this.#shown[depth]
    const match = this.#matches[depth]!
    if (view?.revision !== this.#rules.revision || !this.#isOuter(depth) || !isSamePlace(view, match))
      return undefined
    return sortedQuery(view.match!.url) === sortedQuery(match.url) ? view : undefined
  }

  /** The view that stays at a depth when the action there returns nothing. */
  remaining(depth: number): PageView | undefined {
    const isInnermost = depth === this.#matches.length - 1
    return this.staying >= depth + (isInnermost ? 0 : 1) ? this.#shown[depth] : undefined
  }

  /** Gives those of the new views that stay mounted the keys of the old ones. */
  keep(views: PageView[]): PageView[] {
    const first = views.findIndex((view, depth) => !this.#keeps(view, depth))
    return views.map((view, depth) => {
      if (first >= 0 && depth >= first) return view
      const { key, match } = this.#shown[depth]!
      // A form's answer is still the page of the form, to which its redirect may soon lead back.
      return { ...view, key, match: this.#isAnswer(depth) ? match : view.match }
    })
  }

  #keeps(view: PageView, depth: number): boolean {
    const shown = this.#shown[depth]
    if (shown?.key === view.key) return true
    if (!shown?.match || !view.match || shown.component !== view.component) return false
    const match = this.#matches[depth]!
    const keepView = keepViewOf(match.route, this.#rules.environment)
    // A form often goes to a route of its own, which shows the form again when it refuses it.
    const isRefusal = keepView === 'query' && this.#isAnswer(depth) && hasSameParameters(shown.match, match)
    return keepView === 'component' || isRefusal || this.#staysInPlace(shown, depth)
  }

  #staysInPlace(view: PageView, depth: number): boolean {
    const match = this.#matches[depth]
    if (!match || !isSamePlace(view, match)) return false
    const { environment, keepsView } = this.#rules
    return keepsView || this.#isOuter(depth) || keepViewOf(match.route, environment) !== 'false'
  }

  #isAnswer(depth: number): boolean {
    return this.#rules.isForm && depth === this.#matches.length - 1
  }

  /** Whether the view at a depth holds another, before the visit or after it. */
  #isOuter(depth: number): boolean {
    return depth < Math.max(this.#shown.length, this.#matches.length) - 1
  }
}
