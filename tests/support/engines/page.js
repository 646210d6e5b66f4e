import { EventEmitter } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { waitFor } from './wait-for.js'

const BUTTONS = { left: 0, middle: 1, right: 2 }
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
}

const keyActions = (type, names) => names.map((name) => ({ type, value: KEYS[name] ?? name }))
const keystroke = (names) => [...keyActions('keyDown', names), ...keyActions('keyUp', names.toReversed())]

/** Runs in the page. It knows CSS, and Playwright's `:text("…")` and `:has-text("…")` at a selector's end. */
function queryAll(selector) {
  const [, css = selector, text = ''] = /^(.*):(?:has-)?text\("(.*)"\)$/.exec(selector) ?? []
  const roots = [document]
  for (const root of roots) {
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot)
  }
  const found = roots.flatMap((root) => [...root.querySelectorAll(css || '*')])
  return found.filter((element) => element.textContent.includes(text))
}

/** Runs in the page. JSON alone would lose `undefined`, in which tests are interested. */
function pack(value) {
  return JSON.stringify(value, (_, item) => (item === undefined ? { isUndefined: true } : item))
}

function unpack(value) {
  if (value?.isUndefined) return undefined
  if (Array.isArray(value)) return value.map(unpack)
  if (value === null || typeof value !== 'object') return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unpack(item)]))
}

/**
 * The part of Playwright's `Page` that the suites use, on the few commands of a window that each driver gives:
 * `run`, `navigate`, `reload`, `traverse`, `act` and `screenshot`. Unlike Playwright's, `url()` gives a promise.
 */
export class Page extends EventEmitter {
  #context
  #window

  keyboard = {
    press: (keys) => this.#act({ keys: keystroke(keys.split('+')) }),
    type: (text) => this.#act({ keys: [...text].flatMap((letter) => keystroke([letter])) }),
  }

  constructor(context, window) {
    super()
    this.#context = context
    this.#window = window
  }

  context = () => this.#context
  goto = (url) => this.#window.navigate(url)
  reload = () => this.#window.reload()
  goBack = () => this.#window.traverse(-1)
  goForward = () => this.#window.traverse(1)
  url = () => this.evaluate(() => location.href)
  title = () => this.evaluate(() => document.title)
  textContent = (selector) => this.$eval(selector, (element) => element.textContent)
  innerText = (selector) => this.$eval(selector, (element) => element.innerText)
  inputValue = (selector) => this.$eval(selector, (element) => element.value)
  focus = (selector) => this.$eval(selector, (element) => element.focus())
  getAttribute = (selector, name) => this.$eval(selector, (element, name) => element.getAttribute(name), name)
  waitForURL = (url) => this.#waitUntil(async () => (await this.url()) === url, url)

  async evaluate(code, argument) {
    const expression = typeof code === 'string' ? code : `(${code})(${JSON.stringify(argument)})`
    const result = await this.#window.run(`(async () => ({ value: await (${expression}) }))()
      .catch((error) => ({ thrown: String(error) })).then(${pack})`)
    const { value, thrown } = unpack(JSON.parse(result)) ?? {}
    if (thrown) throw new Error(thrown)
    return value
  }

  $$eval(selector, code, argument) {
    return this.evaluate(`(${code})((${queryAll})(${JSON.stringify(selector)}), ${JSON.stringify(argument)})`)
  }

  async $eval(selector, code, argument) {
    const read = `async ([element], argument) => element && [await (${code})(element, argument)]`
    return (await this.#waitUntil(() => this.$$eval(selector, read, argument), selector))[0]
  }

  async waitForFunction(code, argument) {
    const expression = typeof code === 'string' ? code : `(${code})(${JSON.stringify(argument)})`
    await this.#waitUntil(() => this.evaluate(`Boolean(await (${expression}))`), expression)
  }

  async waitForSelector(selector, { state = 'visible' } = {}) {
    const shows = (elements, byBox) =>
      elements.some((element) => !byBox || element.getClientRects().length > 0)
    const wanted = state === 'visible' || state === 'attached'
    const byBox = state === 'visible' || state === 'hidden'
    await this.#waitUntil(async () => (await this.$$eval(selector, shows, byBox)) === wanted, selector)
  }

  async hover(selector) {
    await this.#act({ pointer: [await this.#moveTo(selector)] })
  }

  async click(selector, { button = 'left', modifiers = [], clickCount = 1 } = {}) {
    const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: BUTTONS[button] }))
    const pointer = [await this.#moveTo(selector), ...Array.from({ length: clickCount }, () => press).flat()]
    if (modifiers.length > 0) await this.#act({ keys: keyActions('keyDown', modifiers) })
    await this.#act({ pointer })
    if (modifiers.length > 0) await this.#act({ keys: keyActions('keyUp', modifiers) })
  }

  dblclick(selector) {
    return this.click(selector, { clickCount: 2 })
  }

  fill(selector, text) {
    const replace = (input, text) => {
      input.focus()
      input.select()
      document.execCommand(text ? 'insertText' : 'delete', false, text)
    }
    return this.$eval(selector, replace, text)
  }

  async press(selector, keys) {
    await this.focus(selector)
    await this.keyboard.press(keys)
  }

  async screenshot({ path }) {
    await writeFile(path, await this.#window.screenshot(), 'base64')
  }

  locator(selector) {
    const methods = ['click', 'hover', 'fill', 'textContent', 'innerText', 'inputValue', 'getAttribute']
    return {
      ...Object.fromEntries(methods.map((name) => [name, (...args) => this[name](selector, ...args)])),
      waitFor: (options) => this.waitForSelector(selector, options),
      evaluate: (...args) => this.$eval(selector, ...args),
      count: () => this.$$eval(selector, (elements) => elements.length),
      allTextContents: () =>
        this.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent)),
    }
  }

  /** Takes a line of the browser's console. */
  report(isThrown, level, text) {
    if (isThrown) this.emit('pageerror', new Error(text.replace(/^\w*Error: /, '')))
    else this.emit('console', { type: () => (level === 'warn' ? 'warning' : level), text: () => text })
  }

  #waitUntil(read, subject) {
    return waitFor(subject, this.#context.timeout, read)
  }

  async #moveTo(selector) {
    const centre = ([element]) => {
      element?.scrollIntoView({ block: 'nearest', behavior: 'instant' })
      const box = element?.getClientRects()[0]
      return box && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) }
    }
    return {
      type: 'pointerMove',
      duration: 0,
      ...(await this.#waitUntil(() => this.$$eval(selector, centre), selector)),
    }
  }

  #act({ keys, pointer }) {
    const source = keys
      ? { id: 'keyboard', type: 'key', actions: keys }
      : { id: 'mouse', type: 'pointer', actions: pointer }
    return this.#window.act([source])
  }
}
