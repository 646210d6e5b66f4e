import type { BaseLoader } from '@loadway/loader'
import type { Application } from './application.ts'
import type { Redirect } from '../controller/results.ts'
import type { CurrentRoute } from '../current-route.ts'
import type { Environment } from '../config/environment.ts'
import type { Module } from '../config/module.ts'

/**
 * Runs beside the action, once the guards have passed; the page waits for it, and its failure is the page's.
 * A function that it gives runs as the page goes in, so never for a navigation that a later one overtook.
 */
export type RenderHook = (
  route: CurrentRoute,
  module: Module | undefined,
) => void | (() => void) | Promise<void | (() => void)>

/** What an extension may work with. */
export interface ExtensionHost {
  app: Application
  /** The element that the app is booted on. */
  root: Element
  environment: Environment
  modules: Module[]
  beforeRender(hook: RenderHook): void
  /** `undo` runs on `app.destroy()`, and when the start fails. */
  onDestroy(undo: () => void): void
  /** Sets the `_locale` that generated URLs carry, until a route with a `_locale` shows. */
  carryLocale(locale: string): void
  /** Goes where a redirect leads, as if a component had thrown it. */
  follow(redirect: Redirect): void
}

/** Runs once the manifests are in and the Vue app exists, before the first page. Extensions run in turn. */
export interface Extension {
  (host: ExtensionHost): void | Promise<void>
  /** Called as the manifests are requested, so that the extension's files can travel with them. */
  preload?(loader: BaseLoader, environment: Environment): void
}
