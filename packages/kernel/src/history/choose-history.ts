import { KernelError } from '../errors/kernel-error.ts'
import { BrowserHistory } from './browser-history.ts'
import { hashAddresses } from './hash-addresses.ts'
import type { History, HistoryDelegate, HistoryKind } from './history.ts'
import { MemoryHistory } from './memory-history.ts'
import { resolveAddress } from './page-address.ts'
import { PathAddresses } from './path-addresses.ts'

/** Which history an app has. */
export type HistoryChoice = { kind: 'hash' | 'memory' } | { kind: 'path'; base: string }

/** What decides the choice. */
export interface HistoryFacts {
  root: Element
  options: { history?: HistoryKind; base?: string; url?: string }
  /** The URL of the app's folder. */
  folder: string
  /** Whether another app on the page has the URL. */
  isUrlTaken: boolean
}

function baseOf({ root, options, folder }: HistoryFacts): string {
  const given = options.base ?? root.getAttribute('data-base')
  const address = resolveAddress(given?.startsWith('/') ? location.origin + given : (given ?? folder))
  const isLocal = address?.origin === location.origin
  if (given != null && (!isLocal || /[?#]|^[/\\]{2}/.test(given) || address.pathname.startsWith('//'))) {
    throw new KernelError(
      'MISUSE',
      `data-base must be a path of this site, such as "/admin/", not "${given}".`,
    )
  }
  // The files may be on a CDN, whose folders say nothing of this site's.
  const base = isLocal ? address.pathname.replace(/\/?$/, '/') : '/'
  const hasFirstPage = options.url || root.hasAttribute('data-route') || location.hash.startsWith('#/')
  if (!hasFirstPage && !`${location.pathname}/`.startsWith(base)) {
    throw new KernelError(
      'MISUSE',
      `This page, ${location.pathname}, is outside the app's base, ${base}. Set data-base to the path that the app's URLs start with.`,
    )
  }
  return base
}

/** Reads an app's history from the options of `boot` and from its root element. */
export function chooseHistory(facts: HistoryFacts): HistoryChoice {
  const { root, options, isUrlTaken } = facts
  const kind = options.history ?? root.getAttribute('data-history')
  if (kind === 'path') return { kind, base: baseOf(facts) }
  if (kind === 'hash' || kind === 'memory') return { kind }
  if (kind)
    throw new KernelError('MISUSE', `The history of an app is "hash", "path" or "memory", not "${kind}".`)
  // Entry points would otherwise all follow the one address, and show the same page.
  return { kind: isUrlTaken && root.hasAttribute('data-route') ? 'memory' : 'hash' }
}

/** The history of a choice. `signal` ends it. */
export function createHistory(
  choice: HistoryChoice,
  delegate: HistoryDelegate,
  signal: AbortSignal,
): History {
  if (choice.kind === 'memory') return new MemoryHistory()
  const addresses = choice.kind === 'path' ? new PathAddresses(choice.base, delegate) : hashAddresses
  return new BrowserHistory(choice.kind, addresses, delegate, signal)
}
