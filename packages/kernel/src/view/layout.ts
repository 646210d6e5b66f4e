import type { BaseLoader } from '@loadway/loader'
import type { CompiledRoute } from '@loadway/routing'
import type { Component } from 'vue'
import { isComponent } from '../controller/to-view.ts'
import type { Environment } from '../config/environment.ts'
import { fail } from '../errors/kernel-error.ts'

interface LayoutContext {
  root: Element
  loader: BaseLoader
  environment: Environment
}

/** The loader path of a route's layout, else of the root element's. `layout: false` asks for the plain wrapper. */
export function layoutFile({ root, environment }: LayoutContext, route?: CompiledRoute): string | undefined {
  const name = route?.metadata.layout ?? root.getAttribute('data-layout')
  return name ? `${environment.layoutNamespace}/${String(name).replace(/\.vue$/, '')}.vue` : undefined
}

/** The route of a chain that decides on the layout: the innermost that names one. */
export function layoutRoute(chain: CompiledRoute[]): CompiledRoute | undefined {
  return chain.findLast(({ metadata }) => metadata.layout != null)
}

/** The layout of a route. It is asked of the loader each time, so that a hot update is picked up. */
export async function loadLayout(
  context: LayoutContext,
  route?: CompiledRoute,
): Promise<Component | undefined> {
  const file = layoutFile(context, route)
  if (!file) return undefined
  const layout = await context.loader.load(file)
  return isComponent(layout) ? layout : fail('INVALID_LAYOUT', file, layout)
}
