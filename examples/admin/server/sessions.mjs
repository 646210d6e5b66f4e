import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto'
import { refuseInvalid } from './http.mjs'

const EMAIL = 'admin@example.com'
const SALT = randomBytes(16)
const hash = (password) => scryptSync(String(password), SALT, 32)
const PASSWORD_HASH = hash('espresso')

const newSecret = () => randomBytes(24).toString('base64url')

/** The user whose email and password these are. */
export function authenticate({ email, password }) {
  const isRight = timingSafeEqual(hash(password), PASSWORD_HASH) && email === EMAIL
  refuseInvalid({ form: !isRight && 'The email or the password is wrong.' })
  return { email }
}

/** Cookie sessions, each with a CSRF token. They last until the server stops. */
export class Sessions {
  #sessions = new Map()

  /** The session of a request, or a new one with nobody signed in. */
  resume(request, response) {
    const id = /(?:^|; )roastery_session=([^;]*)/.exec(request.headers.cookie ?? '')?.[1]
    return this.#sessions.get(id) ?? this.#start(response, null)
  }

  /** Signing in or out changes the id and the token, so that the old ones are worth nothing. */
  replace(session, response, user) {
    this.#sessions.delete(session.id)
    return this.#start(response, user)
  }

  #start(response, user) {
    const session = { id: newSecret(), token: newSecret(), user }
    this.#sessions.set(session.id, session)
    response.setHeader('set-cookie', [
      `roastery_session=${session.id}; Path=/; HttpOnly; SameSite=Lax`,
      `XSRF-TOKEN=${session.token}; Path=/; SameSite=Lax`,
    ])
    return session
  }
}
