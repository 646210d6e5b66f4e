import { decodePath } from '@loadway/routing/url-encoding'
import { type Component, h, mergeProps, type SetupContext } from 'vue'
import { assertSafe, hrefOf } from '../navigation/destination.ts'
import { isPlainClick } from '../navigation/links.ts'
import { splitUrl } from '../navigation/url-parts.ts'
import type { RouteParameters } from '../route-map.ts'
import type { RunningApplication } from '../app/running-application.ts'
import { injectApp } from './use-app.ts'

interface LinkProps {
  to?: string
  href?: string
  params?: RouteParameters
  exact: boolean
  replace: boolean
}

function destinationOf(app: RunningApplication, { to, href, params }: LinkProps): string | undefined {
  try {
    if (to || /^#?\/(?!\/)/.test(href ?? '')) return app.urlOf((to || href)!, params)
    assertSafe(href ?? '')
    return href?.replace(/^\/\//, `${location.protocol}//`)
  } catch (error) {
    // One bad link, or one whose data has yet to arrive, should not cost the whole page.
    app.stage.report(error)
    return undefined
  }
}

function comparablePath(url: string): string {
  return decodePath(splitUrl(url)[0]).replace(/\/?$/, '/')
}

function isActive(app: RunningApplication, url: string, exact: boolean): boolean {
  const { match } = app.stage.page.value
  const here = comparablePath(match.url)
  const there = comparablePath(url)
  if (here === there) return true
  if (!exact) return there !== '/' && here.startsWith(there)
  // `/list` and `/list/1` are one page, if 1 is the default.
  const found = here.startsWith(there) && app.router.resolve(url)
  if (!found || found instanceof Error || found.route !== match.route) return false
  return Object.entries(match.params).every(
    ([name, value]) => value === found.params[name] || value === String(found.params[name]),
  )
}

/** `<view-link>`: a link to a route or a path, marked while its page, or one below it, shows. */
export const ViewLink: Component<LinkProps> = {
  name: 'ViewLink',
  inheritAttrs: false,
  props: { to: String, href: String, params: Object, exact: Boolean, replace: Boolean },
  setup(props: LinkProps, { attrs, slots }: SetupContext) {
    const app = injectApp()
    return () => {
      const url = destinationOf(app, props)
      const { addresses } = app.history
      const href = url && hrefOf(url, addresses)
      const isOwn = url?.startsWith('/')
      const active = isOwn && isActive(app, url!, props.exact)
      // The link handles its own click, since it may be teleported out of the app, or sit in a `@click.stop`.
      const onClick = (event: MouseEvent): void => {
        if (!isOwn || !isPlainClick(event, event.currentTarget as Element)) return
        // A path that no route matches is the server's.
        if (addresses.urlIn(href!) === undefined) return
        event.preventDefault()
        app.navigator.visit({ url: url!, mode: props.replace ? 'replace' : 'push' })
      }
      const marks = active ? { class: 'view-link-active', 'aria-current': 'page' } : {}
      const hasFailed = url === undefined && Boolean(props.to || props.href)
      const classes = app.environment.compat ? { class: ['view-link', { 'view-link-error': hasFailed }] } : {}
      return h('a', mergeProps({ href }, classes, marks, attrs, { onClick }), slots.default?.())
    }
  },
}
