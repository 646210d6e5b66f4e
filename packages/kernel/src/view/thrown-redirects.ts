import type { Redirect } from '../controller/results.ts'
import { fail } from '../errors/kernel-error.ts'
import { MAX_REDIRECTS } from '../kernel.ts'
import { redirectUrl } from '../navigation/redirects.ts'
import type { RunningApplication } from '../app/running-application.ts'

/** Has the redirects followed that an app's components throw, as a call of the API does when a session has ended. */
export function followThrownRedirects(app: RunningApplication): void {
  const { stage } = app
  const trail: string[] = []

  async function follow(redirect: Redirect, isEntering: boolean): Promise<void> {
    const { match } = stage.page.value
    if (isEntering && trail.push(match.route?.name ?? match.url) > MAX_REDIRECTS)
      await fail('REDIRECT_LOOP', trail.join(' -> '))
    const url = redirectUrl(app.router, match, redirect, app.history.addresses)
    if (!url.startsWith('/')) return location[isEntering ? 'replace' : 'assign'](url)
    stage.flashes.add(redirect.flashes)
    await app.navigator.visit({ url, mode: isEntering ? 'replace' : 'push' })
  }

  stage.onRedirect = (redirect, isEntering) =>
    void follow(redirect, isEntering)
      .catch((error) => (stage.page.value = { ...stage.page.value, view: stage.errorView(error) }))
      .then(() => (trail.length = 0))
}
