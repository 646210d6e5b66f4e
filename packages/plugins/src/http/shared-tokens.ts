/** The latest of the tokens that a server has issued one after another. */
interface Session {
  token: string
}

// ElentraJS apps make a client wherever they need one, each with the token that the page was rendered with.
const sessions = new Map<string, Session>()

/** The token that an origin has last given in place of this one, or else this one. */
export function latestToken(origin: string | undefined, token: string): string {
  return sessions.get(`${origin} ${token}`)?.token ?? token
}

/** Notes that an origin answered a call that carried `sent` with a new token. */
export function shareRenewal(origin: string | undefined, sent: string, issued: string): void {
  const session = sessions.get(`${origin} ${sent}`) ?? { token: issued }
  session.token = issued
  sessions.set(`${origin} ${sent}`, session).set(`${origin} ${issued}`, session)
}
