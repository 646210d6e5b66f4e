import { RouteCollection } from 'loadway'

export default {
  name: 'Session',
  routes: RouteCollection.fromConfig({
    'session.signIn': {
      path: '/sign-in',
      controller: 'Session.Session.signIn',
      metadata: { title: 'Sign in', layout: 'Plain', isPublic: true },
    },
    'session.signOut': { path: '/sign-out', controller: 'Session.Session.signOut', methods: 'POST' },
  }),
}
