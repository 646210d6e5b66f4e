import type { BaseLoader } from '@loadway/loader'
import { RequestContext, RouteCollection, Router } from '@loadway/routing'
import { type App, markRaw, triggerRef } from 'vue'
import { RootElement } from './root-element.ts'
import type { Application, NavigateOptions } from './application.ts'
import { createRouter } from '../config/create-router.ts'
import type { CurrentRoute } from '../current-route.ts'
import type { Environment } from '../config/environment.ts'
import type { Extension, ExtensionHost, RenderHook } from './extension.ts'
import { createHistory, type HistoryChoice } from '../history/choose-history.ts'
import type { History } from '../history/history.ts'
import { defaultEnvironment, loadEnvironment } from '../config/load-environment.ts'
import { loadModules } from '../config/load-modules.ts'
import type { Module } from '../config/module.ts'
import { hrefOf, urlOf } from '../navigation/destination.ts'
import { withoutEmptyValues } from '../navigation/elentra-parameters.ts'
import type { Guard } from '../navigation/guards.ts'
import { Navigator } from '../navigation/navigator.ts'
import { pageContext, withLocale } from '../navigation/request-context.ts'
import { followPageStyles } from './page-styles.ts'
import type { RouteParameters } from '../route-map.ts'
import { installHelpers } from '../view/helpers.ts'
import { loadLayout } from '../view/layout.ts'
import { Stage } from '../view/stage.ts'

/** What an app is made from. */
export interface ApplicationParts {
  loader: BaseLoader
  extensions: Extension[]
  /** Awaited after environment.js is read, or has failed, and before Vue is first used. It may be called again. */
  prepare?: (environment: Environment) => Promise<void>
}

/** Starts an app, starts it again after a failure, and takes it down. */
export class RunningApplication implements Application {
  readonly root: Element
  readonly loader: BaseLoader
  readonly navigator: Navigator
  readonly history: History
  /** What `boot` was called with, to tell a repeated call from another. */
  readonly bootCall: string
  guards: Guard[] = []
  hooks: RenderHook[] = []
  environment = defaultEnvironment()
  modules: Module[] = []
  router = new Router(new RouteCollection(), pageContext())
  /** It is there by the time that any code of the app can see it. */
  stage!: Stage
  started = false
  /** Vue broke off a patch, perhaps in the app's own error view. */
  crashed = false
  readonly #parts: ApplicationParts
  readonly #rootElement: RootElement
  readonly #lifetime = new AbortController()
  #starting: Promise<void> | undefined
  #installing = false
  #undos: (() => void)[] = []

  constructor(root: Element, history: HistoryChoice, parts: ApplicationParts, bootCall: string) {
    const { signal } = this.#lifetime
    this.root = root
    this.loader = parts.loader
    this.#parts = parts
    this.bootCall = bootCall
    parts.loader.styles.reach(root)
    this.#rootElement = new RootElement(root, history.kind, this, signal)
    const delegate = {
      moved: () => this.navigator.revisit('follow'),
      isPresent: () => this.isPresent,
      pane: () => this.stage?.pane,
      hasRoute: (url: string, method: string) => this.#hasRoute(url, method),
    }
    this.history = createHistory(history, delegate, signal)
    this.navigator = new Navigator(this, signal)
  }

  /** Whether the app still has its place on the page. */
  get isPresent(): boolean {
    return !this.#rootElement.isGone
  }

  get api(): Application['api'] {
    return this.vue.config.globalProperties.$api
  }

  get vue(): App {
    return this.stage.vue
  }

  get route(): CurrentRoute {
    return this.stage.route.value
  }

  get pending(): boolean {
    return this.stage.pending.value
  }

  get flags(): Record<string, unknown> {
    const { flags } = this.environment
    return Array.isArray(flags) ? Object.fromEntries(flags.map((name) => [name, true])) : flags
  }

  async navigate(name: string, params?: RouteParameters, { replace }: NavigateOptions = {}): Promise<void> {
    // A start that failed early left no routes to look the name up in.
    if (!this.#starting && this.modules.length === 0) await this.reload()
    const url = this.urlOf(name, params)
    if (!url.startsWith('/')) return location[replace ? 'replace' : 'assign'](url)
    const visited = this.navigator.visit({ url, mode: replace ? 'replace' : 'push' })
    // The visit waits for the start, so a plugin that is being installed cannot wait for the visit.
    if (!this.#installing) await visited
  }

  generateUrl(name: string, params?: RouteParameters, absolute?: boolean): string {
    return hrefOf(this.urlOf(name, params, absolute, this.#trackedRouter()), this.history.addresses)
  }

  generatePath(name: string, params?: RouteParameters): string {
    return this.#trackedRouter().generatePath(name, this.#parametersFor(name, params))
  }

  /** The app's own URL for a route or a path; an absolute URL for all that lies elsewhere. */
  urlOf(name: string, params?: RouteParameters, absolute?: boolean, router = this.router): string {
    const { addresses } = this.history
    return urlOf(router, name, this.#parametersFor(name, params), { absolute, addresses })
  }

  isSubmitting(form?: string): boolean {
    const sent = this.stage.submitting.value
    // Attributes, since a field named "id" or "name" hides the form's property of that name.
    return Boolean(sent && (!form || ['id', 'name'].some((name) => sent.getAttribute(name) === form)))
  }

  reload(): Promise<void> {
    return this.navigator.revisit('reload')
  }

  beforeEach(guard: Guard): () => void {
    this.guards = [...this.guards, guard]
    return () => void (this.guards = this.guards.filter((other) => other !== guard))
  }

  settled(): Promise<void> {
    return this.navigator.settled
  }

  async reloadModules(): Promise<void> {
    if (this.started) await this.#loadRoutes().catch((error) => this.#failStart(error))
    return this.reload()
  }

  destroy(): void {
    if (this.#lifetime.signal.aborted) return
    this.#lifetime.abort()
    this.stage?.unmount()
    this.#stop()
    this.loader.destroy()
  }

  /** Makes generated URLs carry a locale. */
  carryLocale(locale: unknown): void {
    this.router.context = withLocale(this.router.context, locale)
    triggerRef(this.stage.page)
  }

  /** Every visit waits for this. After a failure there is a bare stage to show it on, and the next call starts afresh. */
  async start(onRoutes: () => void): Promise<void> {
    const starting = (this.#starting ??= this.#start(onRoutes))
    try {
      await starting
    } catch (error) {
      await this.#parts.prepare?.(this.environment)
      if (this.#starting === starting) {
        this.#stop()
        this.#setStage()
      }
      throw error
    }
  }

  async #start(onRoutes: () => void): Promise<void> {
    const { loader, extensions, prepare } = this.#parts
    const { signal } = this.#lifetime
    const { url } = this.history
    const environment = (this.environment = await loadEnvironment(loader))
    const prepared = prepare?.(environment)
    prepared?.catch(() => {})
    // Files that ask for Vue must get the development or the migration build; any other can download beside them.
    if (environment.debug || environment.compat) await prepared
    signal.throwIfAborted()

    const routed = this.#loadRoutes()
    // It travels with the manifests, but last: the controller waits for them. The visit that needs it reports its failure.
    loadLayout(this).catch(() => {})
    for (const extension of extensions) extension.preload?.(loader, environment)
    await routed
    onRoutes()
    await prepared
    signal.throwIfAborted()

    this.crashed = false
    this.#setStage()
    await this.#install(extensions)
    await this.router.prepare()
    this.started = true
    // A plugin may have cleaned the address, as one does with the code that a sign-in brings.
    if (this.history.url !== url) this.navigator.followAddress()
  }

  async #install(extensions: Extension[]): Promise<void> {
    const host: ExtensionHost = {
      app: this,
      root: this.root,
      environment: this.environment,
      modules: this.modules,
      beforeRender: (hook) => void this.hooks.push(hook),
      onDestroy: (undo) => void this.#undos.push(undo),
      carryLocale: (locale) => this.carryLocale(locale),
      follow: (redirect) => this.stage.onRedirect?.(redirect, false),
    }
    const earlierGuards = this.guards
    this.#installing = true
    try {
      for (const extension of extensions) await extension(host)
    } finally {
      this.#installing = false
      // Plugins add their guards anew on each start.
      const added = this.guards.filter((guard) => !earlierGuards.includes(guard))
      host.onDestroy(() => (this.guards = this.guards.filter((guard) => !added.includes(guard))))
    }
  }

  async #loadRoutes(): Promise<void> {
    const modules = await loadModules(this.loader, this.environment)
    this.router = await createRouter(modules, this.environment, this.router.context)
    // In place, since extensions hold the list.
    this.modules.splice(0, Infinity, ...modules)
  }

  #stop(): void {
    this.#starting = undefined
    this.started = false
    this.hooks = []
    for (const undo of this.#undos.splice(0).reverse()) undo()
  }

  /** Has the next visit show `error` as that of a failed start. */
  #failStart(error: unknown): void {
    this.#starting = Promise.reject(error)
    this.#starting.catch(() => {})
  }

  #setStage(): void {
    markRaw(this)
    this.stage = new Stage(
      this.root,
      this.stage,
      (error) => {
        this.crashed = true
        this.#failStart(error)
        this.reload()
      },
      this.environment,
    )
    installHelpers(this)
    followPageStyles(this)
  }

  #hasRoute(url: string, method: string): boolean {
    const { router } = this
    return !(router.resolve(url, new RequestContext({ ...router.context, method })) instanceof Error)
  }

  #parametersFor(name: string, params?: RouteParameters): RouteParameters | undefined {
    return params && this.environment.compat ? withoutEmptyValues(this.router, name, params) : params
  }

  /** What a route generates depends on the locale of the page, so a view that asks renders again with each page. */
  #trackedRouter(): Router {
    return this.route && this.router
  }
}
