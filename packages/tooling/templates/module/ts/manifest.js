import { Route, RouteCollection } from 'loadway'

export default {
  name: '__module__',
  version: '0.1.0',
  routes: new RouteCollection('', [
    new Route('__route__', '/', '__module__.__name__.index'),
  ]),
}
