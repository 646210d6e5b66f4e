import { expect, test } from 'vitest'
import { RouteCollection } from '../index.ts'
import { Router } from '../standalone-router.ts'

const context = {
  host: 'm.test',
  headers: { 'User-Agent': 'Mozilla/5.0 Firefox/130', Cookie: 'a=1; theme=d%C3%A9' },
  parameters: { _locale: 'fr' },
}
const routerOf = (condition) =>
  new Router(
    RouteCollection.fromConfig({ yes: { path: '/{id}', condition }, no: { path: '/{id}' } }),
    context,
  )

test.each([
  `context.getMethod() in ['GET', 'HEAD'] and request.headers.get('User-Agent') matches '/firefox/i'`,
  `context.getHost() ends with '.test' && context.getPathInfo() starts with "/4" && not context.isSecure()`,
  `request.headers.get('user-agent') contains 'Fire' and request.isMethod('get')`,
  `request.query.get('page') == 10 and request.query.get('page') > 9 and request.query.get('page') !== 10`,
  `request.query.has('empty') and not request.query.has('x') and request.query.get('x', 'y') === 'y'`,
  `request.query.getInt('page') === 10 and request.query.getBoolean('on') and request.get('id') == 42`,
  `request.cookies.get('theme') == 'dé' and context.getParameter('_locale') == request.getLocale()`,
  `params['id'] in 40..50 and params.id not  in [1, 2,] and params['_route'] == 'yes'`,
  String.raw`params['id'] matches '#^\\d+$#' and 'it\'s' == "it's" and 'a/b' matches '{^a/b$}'`,
  `not (request.headers.get('X') matches '/./') and request.headers.get('X') == null`,
  `1 + 2 * 3 == 7 and 2 ** 3 ** 2 == 512 and 7 % 4 - 1 - 1 == 1 and -1.5 < 1_0 and 'a' ~ 1 == 'a1'`,
  `true or false and false`,
  `not false and TRUE xor false`,
  `not '0' and not [] and not '' and 'a' != 0 and null == false`,
  `(params.x ?? 'a') == 'a' and (0 ?: 2) == 2 and (false ? 1 : true ? 2 : 3) == 2`,
  `true or 1 in 2`,
  `params['constructor'] === null and params.__proto__ === null and request.getHost()['length'] === null`,
])('%s holds, and its negation does not', (condition) => {
  const winner = (text) => routerOf(text).match('/42?page=10&empty&on=yes')._route
  expect([winner(condition), winner(`not (${condition})`)]).toEqual(['yes', 'no'])
})

test.each([
  [`context.getMethod() = 'GET'`, 'unexpected "=" at character 21'],
  [`context.getMethod() ==`, 'it ends too early'],
  [`'open`, `unexpected "'" at character 1`],
  [`1 2`, 'unexpected "2" at character 3'],
  [`contxt.getMethod()`, 'unknown name "contxt". Did you mean "context"?'],
  [`false and request.header.get('a')`, 'unknown name "header". Did you mean "headers"?'],
  [`context.isSecure`, '"isSecure" is a method; write isSecure()'],
  [`service('a').check()`, 'unknown name "service". Here are: context, request, params'],
  [`request.constructor`, 'unknown name "constructor"'],
  [`params.id.constructor('x')`, 'unexpected "("'],
  [`params.id matches 'a'`, '"a" is no pattern'],
  [`params.id matches '/(/'`, 'Invalid regular expression'],
  [`params.id matches '/[[:digit:]]/'`, 'JavaScript has no [:digit:]'],
])('%s is refused when the router is made', (condition, reason) => {
  expect(() => routerOf(condition)).toThrow(`Route "yes": the condition "${condition}" is wrong: ${reason}`)
})

test('a mistake that shows only with a request quotes the condition', () => {
  expect(() => routerOf('1 in params.id').match('/1')).toThrow('"1 in params.id" is wrong: "in" needs a list')
})
