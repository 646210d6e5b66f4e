import { computed, getCurrentInstance, type ShallowRef, shallowRef, type WritableComputedRef } from 'vue'
import type { Match } from '../current-route.ts'
import { KernelError } from '../errors/kernel-error.ts'
import type { RunningApplication } from '../app/running-application.ts'
import { kindOf } from '../config/shape.ts'
import { type QueryValue, readValue, textsIn, withValue } from './query-value.ts'
import { injectApp } from './use-app.ts'
import { hostOf } from './view-host.ts'

/** The URL that the writes to a page's query have led to, while the visit to it is under way. */
interface Draft {
  from: Match
  url: string
}

const drafts = new WeakMap<RunningApplication, ShallowRef<Draft | undefined>>()

function draftOf(app: RunningApplication): ShallowRef<Draft | undefined> {
  if (!drafts.has(app)) drafts.set(app, shallowRef())
  return drafts.get(app)!
}

/** The URL of the page with all that was written to it. Any new page ends a draft: it has the draft, or overtook it. */
function latestUrl(app: RunningApplication): string {
  const { match } = app.stage.page.value
  const draft = draftOf(app).value
  if (draft?.from === match) return draft.url
  // The answer to a form may come from a route that takes no GET, and then stands at the address of the form.
  const { shownUrl } = app.navigator
  return shownUrl.startsWith('/') ? shownUrl : match.url
}

async function visitDraft(app: RunningApplication, url: string): Promise<void> {
  const draft = draftOf(app)
  const own = (draft.value = { from: app.stage.page.value.match, url })
  // Of several writes in a row, each overtakes the one before, and only the last runs the action.
  await app.navigator.visit({ url, mode: 'replace', keepsView: true })
  if (draft.value === own) draft.value = undefined
}

/**
 * A writable ref on one value of the query, of the kind that `fallback` is. A write shows in the ref at once,
 * replaces the history entry and runs the action again, while the view stays. `fallback` is left out of the URL.
 */
export function useQuery(name: string, fallback: string): WritableComputedRef<string>
export function useQuery(name: string, fallback: number): WritableComputedRef<number>
export function useQuery(name: string, fallback: boolean): WritableComputedRef<boolean>
export function useQuery(name: string, fallback: string[]): WritableComputedRef<string[]>
export function useQuery(name: string, fallback: null): WritableComputedRef<string | null>
export function useQuery(name: string): WritableComputedRef<string | undefined>
export function useQuery(name: string, fallback?: QueryValue): WritableComputedRef<QueryValue> {
  const app = injectApp()
  const instance = getCurrentInstance()
  if (/object|function/.test(kindOf(fallback))) {
    throw new KernelError(
      'MISUSE',
      `The default of useQuery('${name}') must be a text, a number, a boolean or a list.`,
    )
  }

  // A view that is on its way out, or kept alive, has nothing to do with the query of the next page.
  function isOnPage(): boolean {
    const view = hostOf(instance)?.view.value
    const { views } = app.stage
    return !instance?.isUnmounted && (!view || views.some(({ key }) => key === view.key))
  }

  // As one text, so that a list is the same list until it changes.
  const texts = computed((before?: string) =>
    isOnPage() || !before ? JSON.stringify(textsIn(latestUrl(app), name)) : before,
  )
  // A number field that was emptied must stay empty, although its text is no number.
  let written: { texts: string; value: QueryValue } | undefined

  return computed({
    get() {
      const value = readValue(JSON.parse(texts.value), fallback)
      return value ?? (written?.texts === texts.value ? written.value : fallback)
    },
    set(value) {
      if (!isOnPage()) return
      const url = withValue(latestUrl(app), name, value, fallback)
      const own = textsIn(url, name)
      written = own.length > 0 ? { texts: JSON.stringify(own), value } : undefined
      if (url !== latestUrl(app)) void visitDraft(app, url)
    },
  })
}
