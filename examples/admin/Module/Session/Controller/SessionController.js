import { redirect, view } from 'loadway'
import { errorsOf } from 'Shared/errorsOf.js'
import SignIn from '../Component/SignIn.vue'
import { useSession } from '../Model/session.js'

/** Anyone can write a link with a `next` of their own, so only a path of this app counts. */
function goOn({ next }) {
  const isPath = typeof next === 'string' && /^\/(?![/\\])/.test(next)
  return redirect(isPath ? next : 'dashboard', {}, { keepQueryParams: false })
}

export default class SessionController {
  async signInAction(params, { api, data, method, query }) {
    const session = useSession()
    if (method === 'POST') {
      try {
        session.user = (await api.post('/session', data)).json().user
      } catch (error) {
        return view(SignIn, { errors: errorsOf(error) })
      }
    }
    return session.user ? goOn(query) : SignIn
  }

  async signOutAction(params, { api }) {
    await api.delete('/session')
    useSession().user = null
    return redirect('session.signIn').withFlash('success', 'You have signed out.')
  }
}
