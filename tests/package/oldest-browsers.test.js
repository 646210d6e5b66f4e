import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { parse } from 'acorn'
import { simple } from 'acorn-walk'
import { expect, test } from 'vitest'

const OLDEST = { safari: 16.4, firefox: 115, chrome: 112 }
const EXCUSED = [
  // PostCSS asks whether the browser has it.
  'Error.captureStackTrace',
  '.captureStackTrace',
  // The loader asks whether the browser has it.
  'trustedTypes',
  // Methods of the code's own classes.
  '.drop',
  '.pseudo',
  '.take',
  '.toBase64',
  '.union',
  '.watch',
  // That of WebAssembly's memory.
  '.grow',
]
// The interfaces whose new methods are looked for. Those of all others have names as common as `install`.
const EVERYDAY =
  /^(\w*Element|Document|Node|ShadowRoot|CSSStyleSheet|History|Request|Response|Headers|Blob|URL\w*|Abort\w+)$/

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data')
const folder = new URL('../../dist/browser/', import.meta.url)

function isOldEnough({ __compat }) {
  return Object.entries(OLDEST).every(([browser, version]) =>
    [__compat.support[browser]]
      .flat()
      .some(
        ({ version_added: added, flags }) => added && !flags && parseFloat(added.replace('≤', '')) <= version,
      ),
  )
}

/** Whether each global, each `Global.member` and each `.member` is in all the oldest browsers. */
const known = new Map()
for (const [name, owner] of [...Object.entries(api), ...Object.entries(javascript.builtins)]) {
  if (owner.__compat) known.set(name, isOldEnough(owner))
  for (const [key, member] of Object.entries(owner).filter(([, { __compat }]) => __compat)) {
    const plain = key.replace(/_static$/, '')
    known.set(`${name}.${plain}`, isOldEnough(member))
    if (name === 'Window') known.set(plain, isOldEnough(member))
    // The owner of a method is not known from the code, so one owner that is old enough excuses its name.
    if (isOldEnough(member)) known.set(`.${plain}`, true)
    else if (!known.has(`.${plain}`) && (!api[name] || EVERYDAY.test(name))) known.set(`.${plain}`, false)
  }
}

/** What a module uses that the oldest browsers lack. It throws at syntax that they cannot read. */
function tooNew(code) {
  const used = new Set()
  simple(parse(code, { ecmaVersion: 2023, sourceType: 'module' }), {
    Identifier: ({ name }) => name.length > 3 && used.add(name),
    MemberExpression: ({ object, property }) => used.add(`${object.name}.${property.name}`),
    CallExpression: ({ callee, optional }) => !optional && used.add(`.${callee.property?.name}`),
  })
  return [...used].filter((name) => known.get(name) === false && !EXCUSED.includes(name))
}

test('the scan finds what is too new', () => {
  const code =
    'Object.groupBy(a); URL.canParse(b); c.isWellFormed(); requestIdleCallback(d); e.at(0); e.bytes?.()'
  expect(tooNew(code).sort()).toEqual(
    [
      '.groupBy',
      '.canParse',
      '.isWellFormed',
      'Object.groupBy',
      'URL.canParse',
      'requestIdleCallback',
    ].sort(),
  )
  expect(() => tooNew('/[a--b]/v')).toThrow(SyntaxError)
})

test('dist/browser needs nothing that the oldest browsers lack', () => {
  const names = readdirSync(folder).filter((name) => name.endsWith('.js'))
  expect(names).toContain('loadway.js')
  const found = names.flatMap((name) =>
    tooNew(readFileSync(new URL(name, folder), 'utf8')).map((feature) => `${name}: ${feature}`),
  )
  expect(found).toEqual([])
})

test('the README names these browsers', () => {
  const { safari, firefox, chrome } = OLDEST
  expect(readFileSync(new URL('../../README.md', import.meta.url), 'utf8')).toContain(
    `Safari ${safari}, Firefox ${firefox} and Chrome ${chrome}`,
  )
})
