import { Fault } from '@loadway/loader'
import { didYouMean } from '@loadway/routing/nearest-name'
import { parseXml, type XmlElement, type XmlError } from '@rgrove/parse-xml'
import { entryAt, faultAt, type RouteEntry } from './route-entry.ts'

type Config = Record<string, unknown>
type Fail = (element: XmlElement, reason: string) => never

const FLAGS = ['utf8', 'stateless', 'trailing_slash_on_root']
const KEYED = new Map([
  ['default', 'defaults'],
  ['requirement', 'requirements'],
  ['option', 'options'],
])
const LOCALIZED = ['path', 'prefix', 'host']
const CHILDREN = [...KEYED.keys(), ...LOCALIZED, 'condition', 'deprecated', 'exclude']

function localName(element: XmlElement): string {
  return element.name.replace(/.*:/, '')
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child): child is XmlElement => child.type === 'element')
}

// An entry without a prototype takes `__proto__` as a key like any other.
function createConfig(): Config {
  return Object.create(null)
}

function toFlag(text: string): boolean | string {
  return /^(true|1)$/.test(text) || (/^(false|0)$/.test(text) ? false : text)
}

/** The text of an `<option>` or a `priority`, typed as it looks. */
function guessValue(text: string): unknown {
  return /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text) ? JSON.parse(text) : text
}

function typedValue(element: XmlElement, fail: Fail): unknown {
  if (toFlag(element.attributes['xsi:nil'] ?? '') === true) return null
  const type = localName(element)
  const text = element.text.trim()
  const children = childrenOf(element)
  const valueOf = (child: XmlElement): unknown => typedValue(child, fail)
  switch (type) {
    case 'default':
      if (children.length > 1) fail(element, 'a <default> holds one value. Wrap several in <list> or <map>.')
      return children[0] ? valueOf(children[0]) : text
    case 'string':
      return text
    case 'bool':
      return typeof toFlag(text) === 'boolean'
        ? toFlag(text)
        : fail(element, `"${text}" is not true or false.`)
    case 'int':
    case 'float': {
      const isValid = type === 'int' ? /^[+-]?\d+$/.test(text) : text && Number.isFinite(Number(text))
      return isValid ? Number(text) : fail(element, `"${text}" is no ${type}.`)
    }
    case 'list':
      return children.map(valueOf)
    case 'map':
      return Object.fromEntries(children.map((child) => [attribute(child, 'key', fail), valueOf(child)]))
    default:
      return fail(element, `unknown type <${type}>. The types are bool, int, float, string, list and map.`)
  }
}

function attribute(element: XmlElement, name: string, fail: Fail): string {
  return element.attributes[name] || fail(element, `<${element.name}> needs the attribute "${name}".`)
}

function readChild(child: XmlElement, config: Config, fail: Fail): void {
  const name = localName(child)
  const text = child.text.trim()
  const set = (target: Config, key: string, value: unknown): void => {
    if (key in target) fail(child, `"${key}" is used twice. Keep one.`)
    target[key] = value
  }
  const setIn = (group: string, key: string, value: unknown): void => {
    const target = (config[group] ??= createConfig())
    if (typeof target === 'string') fail(child, `give "${group}" as an attribute or as elements, not both.`)
    set(target as Config, key, value)
  }

  if (KEYED.has(name)) {
    const value = name === 'default' ? typedValue(child, fail) : name === 'option' ? guessValue(text) : text
    setIn(KEYED.get(name)!, attribute(child, 'key', fail), value)
  } else if (LOCALIZED.includes(name)) {
    setIn(name, attribute(child, 'locale', fail), text)
  } else if (name === 'condition') {
    set(config, name, text)
  } else if (name === 'deprecated') {
    set(config, name, { ...child.attributes, message: text })
  } else if (name === 'exclude') {
    config.exclude = [config.exclude ?? [], text].flat()
  } else {
    fail(child, `unknown element <${name}>.${didYouMean(name, CHILDREN) || ` Use ${CHILDREN.join(', ')}.`}`)
  }
}

function readEntries(text: string, element: XmlElement, when?: string): RouteEntry[] {
  const kind = localName(element)
  const failHere: Fail = (where, reason) => {
    throw faultAt(text, where.start, reason)
  }
  if (kind === 'when' && !when) {
    const environment = attribute(element, 'env', failHere)
    return childrenOf(element).flatMap((child) => readEntries(text, child, environment))
  }
  if (kind !== 'route' && kind !== 'import') {
    failHere(element, `Unknown element <${kind}>. <routes> holds <route> and <import>.`)
  }
  const name = attribute(element, kind === 'route' ? 'id' : 'resource', failHere)
  const fail: Fail = (where, reason) => failHere(where, `Route "${name}": ${reason}`)

  const config = createConfig()
  for (const [written, value] of Object.entries(element.attributes)) {
    if (/^(xmlns|xsi)\b/.test(written) || (written === 'id' && kind === 'route')) continue
    const key = written.replaceAll('-', '_')
    config[key] = FLAGS.includes(key) ? toFlag(value) : key === 'priority' ? guessValue(value) : value
  }
  for (const child of childrenOf(element)) readChild(child, config, fail)
  return [entryAt(text, element.start, name, config, when)]
}

/** Reads an XML route file, without a DOM. */
export function parseXmlRoutes(text: string): RouteEntry[] {
  let root: XmlElement
  try {
    root = parseXml(text, { includeOffsets: true }).root!
  } catch (cause) {
    const { message, line, column } = cause as XmlError
    const reason = message.replace(/ \(line \d+, [^]*/, '')
    throw new Fault('SYNTAX_ERROR', `${reason}. Correct the XML.`, { line, column, cause })
  }
  if (localName(root) !== 'routes') throw faultAt(text, root.start, 'The root element must be <routes>.')
  return childrenOf(root).flatMap((element) => readEntries(text, element))
}
