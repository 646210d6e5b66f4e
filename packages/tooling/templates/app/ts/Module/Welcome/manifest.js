import { Route, RouteCollection } from 'loadway'

export default {
  name: 'Welcome',
  version: '0.1.0',
  routes: new RouteCollection('', [
    new Route('welcome.index', '/', 'Welcome.Welcome.index'),
    new Route('welcome.step', '/steps/{slug}', 'Welcome.Welcome.step', { slug: /[a-z-]+/ }),
  ]),
}
