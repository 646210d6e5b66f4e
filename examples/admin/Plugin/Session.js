import { notFound, redirect } from 'loadway'
import { createPinia } from 'pinia'
import { useSession } from '../Module/Session/Model/session.js'

const toSignIn = (page) => redirect('session.signIn', { next: page.getUrl() }, { keepQueryParams: false })

/** Sends whoever is not signed in to the sign-in page: before a page opens, and when the session ends later. */
export default class Session {
  async install(app) {
    const pinia = createPinia()
    app.use(pinia)
    const session = useSession(pinia)
    session.user = (await app.api.get('/session')).json().user

    app.beforeEach((to) => {
      if (!session.user && !to.getMetadata('isPublic')) return toSignIn(to)
    })
    app.api.onError = ({ response }, page) => {
      if (response?.status === 404) return notFound()
      if (response?.status !== 401) return undefined
      session.user = null
      return toSignIn(page)
    }
  }
}
