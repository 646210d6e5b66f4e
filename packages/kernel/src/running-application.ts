import type { BaseLoader } from '@loadway/loader'
import { RouteCollection, Router } from '@loadway/routing'
import { type App, markRaw, triggerRef } from 'vue'
import type { Application, NavigateOptions } from './application.ts'
import { createRouter } from './create-router.ts'
import type { CurrentRoute } from './current-route.ts'
import type { Environment } from './environment.ts'
import type { Extension, ExtensionHost, RenderHook } from './extension.ts'
import { defaultEnvironment, loadEnvironment } from './load-environment.ts'
import { loadModules } from './load-modules.ts'
import type { Module } from './module.ts'
import { hrefOf, urlOf } from './navigation/destination.ts'
import type { Guard } from './navigation/guards.ts'
import { ROOT_ATTRIBUTE } from './navigation/links.ts'
import { Navigator } from './navigation/navigator.ts'
import { pageContext, withLocale } from './navigation/request-context.ts'
import type { RouteParameters } from './route-map.ts'
import { installHelpers } from './view/helpers.ts'
import { loadLayout } from './view/layout.ts'
import { Stage } from './view/stage.ts'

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
  readonly leaveGuards = new Set<Guard>()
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
  readonly #lifetime = new AbortController()
  #starting: Promise<void> | undefined
  #installing = false
  #undos: (() => void)[] = []

  constructor(root: Element, ownsUrl: boolean, parts: ApplicationParts) {
    this.root = root
    this.loader = parts.loader
    this.#parts = parts
    this.navigator = new Navigator(this, ownsUrl, this.#lifetime.signal)
    root.setAttribute(ROOT_ATTRIBUTE, ownsUrl ? 'hash' : 'memory')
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
    const url = urlOf(this.router, name, params)
    if (!url.startsWith('/')) return location[replace ? 'replace' : 'assign'](url)
    const visited = this.navigator.visit({ url, mode: replace ? 'replace' : 'push' })
    // The visit waits for the start, so a plugin that is being installed cannot wait for the visit.
    if (!this.#installing) await visited
  }

  generateUrl(name: string, params?: RouteParameters, absolute?: boolean): string {
    return hrefOf(urlOf(this.#trackedRouter(), name, params, { absolute }))
  }

  generatePath(name: string, params?: RouteParameters): string {
    return this.#trackedRouter().generatePath(name, params)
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
    this.root.removeAttribute(ROOT_ATTRIBUTE)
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
    const environment = (this.environment = await loadEnvironment(loader))
    const prepared = prepare?.(environment)
    prepared?.catch(() => {})
    // Files that ask for Vue must get the development build; any other can download beside them.
    if (environment.debug) await prepared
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
    this.stage = new Stage(this.root, this.stage, (error) => {
      this.crashed = true
      this.#failStart(error)
      this.reload()
    })
    installHelpers(this)
  }

  /** What a route generates depends on the locale of the page, so a view that asks renders again with each page. */
  #trackedRouter(): Router {
    return this.route && this.router
  }
}
