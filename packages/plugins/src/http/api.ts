import type { CurrentRoute, Environment, Extension, ExtensionHost } from '@loadway/kernel'
import { Redirect } from '@loadway/kernel/controller/results'
import { type ErrorHook, RestClient } from './rest-client.ts'

/** What an app with `compat: 'elentrajs'` knows as RestClient. */
class CompatClient extends RestClient {
  override isCompat = true
}

const clientClassOf = ({ compat }: Environment): typeof RestClient => (compat ? CompatClient : RestClient)

/** Tells each hook of the page that made the call, and sees to it that a redirect which it gives is followed. */
function hookBinder({ app, follow }: ExtensionHost): (hook: ErrorHook) => ErrorHook {
  let latest: CurrentRoute | undefined
  app.beforeEach((to) => void (latest = to))

  /** The Kernel follows a redirect that reaches it, but a component may have caught this one. */
  async function followIfCaught(redirect: Redirect, atCall: CurrentRoute | undefined): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve))
    await app.settled()
    if (latest === atCall) follow(redirect)
  }

  return (hook) => {
    const atCall = latest
    // A form may go to a route that takes no GET, and to which nobody could return.
    const isOpening = app.pending && !app.isSubmitting()
    const page = (isOpening && latest) || app.route
    return async (error) => {
      let answer: unknown
      try {
        answer = await hook(error, page)
      } catch (thrown) {
        if (!(thrown instanceof Redirect)) throw thrown
        answer = thrown
      }
      if (answer instanceof Redirect) void followIfCaught(answer, atCall)
      return answer
    }
  }
}

const install: Extension = (host) => {
  const { app, environment } = host
  const client = new (clientClassOf(environment))(environment.apiPath)
  client.bindHook = hookBinder(host)
  app.vue.config.globalProperties.$api = client
}

const preload: Extension['preload'] = (loader, environment) =>
  loader.provide('Http/RestClient', () => clientClassOf(environment))

/** Gives the app its client, which components know as `$api`. */
export const api: Extension = /* @__PURE__ */ Object.assign(install, { preload })
