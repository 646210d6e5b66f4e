import { compile, type NodeTransform, type RootNode } from '@vue/compiler-dom'
import type { Component, RenderCode } from '../backend.ts'
import {
  attributeOf,
  codeOf,
  directivesOf,
  elementsOf,
  expressionsOf,
  spellingsOf,
  wordsOf,
} from '../template/ast.ts'
import { parses } from './parses.ts'
import { prefixNames } from './prefix-names.ts'
import type { SetupScript } from './script-setup.ts'

/** The free names that the large compiler does not read from the component, and those of the generated code. */
const OUTER_NAMES =
  /\b(?:Infinity|undefined|NaN|isFinite|isNaN|parseFloat|parseInt|(?:de|en)codeURI(?:Component)?|Math|Number|Date|Array|Object|Boolean|String|RegExp|Map|Set|JSON|Intl|BigInt|console|Error|Symbol|require|_Vue|_ctx|_cache|_hoisted_\d+)\b/g

/** How Vue's browser compiler opens a render function. No text of a template can start a line of its output. */
const OPENING = /^return function render\(_ctx, _cache\) \{\n +with \(_ctx\)/m

/** A bracket that opens no parameters, a comment, or a parameter with a letter beyond ASCII. */
const UNCLEAR_HANDLER = /^\s*(?:async\s*)?\((?![^()]*\)\s*=>)|^\s*\/|\/\*|[^\s!-~]\w*\s*=>/

/** Compiles a template without a JavaScript parser. Gives `undefined` for one that the large compiler must judge. */
export function compileRender(
  root: RootNode,
  component: Component,
  setup: SetupScript | undefined,
  nodeTransforms: NodeTransform[] = [],
): RenderCode | undefined {
  if (isDoubtful(root, component, setup)) return undefined
  const isPrefixed = prefixNames(root, (name) => readerOf(name, setup))
  const adjust: NodeTransform = (node, context) => {
    if (node !== root) return undefined
    // The option is refused in this mode, though all that it decides is how slots render.
    context.scopeId = component.scopeId ?? null
    // Vue's browser build does not mark the tag that is the file's own name.
    return () => {
      const mark = (tag: string): string => (spellingsOf(tag)[2] === context.selfName ? `${tag}__self` : tag)
      context.components = new Set([...context.components].map(mark))
    }
  }
  let failed = false
  const { code } = compile(root, {
    filename: component.job.filename,
    hoistStatic: true,
    slotted: component.slotted,
    nodeTransforms: [adjust, ...nodeTransforms],
    onError: () => (failed = true),
  })
  if (failed) return undefined
  const linked = setup ? linkSetupAssets(code, setup, isPrefixed ? '_setup' : '_ctx') : code
  if (linked === undefined || !parses(linked.replace(OPENING, 'return function () {'))) return undefined
  return { code: isPrefixed ? withoutScope(linked) : wrapInScope(linked, setup), sloppy: true }
}

function readerOf(name: string, setup: SetupScript | undefined): string {
  if (setup?.names.includes(name)) return `_setup.${name}`
  return name.match(OUTER_NAMES)?.[0] === name ? name : `_ctx.${name}`
}

/** The brackets have the engine compile the function at once, and not first skim it. */
function withoutScope(code: string): string {
  const slots = code.includes('($slots') ? 'const { $slots } = _ctx;' : ''
  const opening = `const render = (function (_ctx, _cache, _props, _setup) { "use strict"; ${slots}`
  const direct = code.replace(OPENING, () => opening)
  // Each later visit would read the indentation from its cache. Only a template literal can depend on it.
  return `const Vue = use("vue")\n${code.includes('`') ? direct : direct.replace(/\n\s+/g, '\n')})`
}

function isDoubtful(root: RootNode, { typescript }: Component, setup: SetupScript | undefined): boolean {
  const expressions = expressionsOf(root).map(codeOf)
  // The loader would take the first two for its own, and JavaScript reads `a<T>(b)` as two comparisons.
  if (expressions.some((code) => /(?<![\w$.])(?:use|import)\s*[(.]/.test(code))) return true
  if (typescript && expressions.some((code) => /<[^]*>\s*\(/.test(code))) return true

  const elements = elementsOf(root)
  // Without a parser, Vue cannot tell whether a handler is a function or a statement.
  const handlers = elements.flatMap((element) => directivesOf(element, 'on')).map(({ exp }) => codeOf(exp))
  if (handlers.some((code) => UNCLEAR_HANDLER.test(code))) return true

  // Vue would put the element in the place of a value that is no ref.
  const refs = elements.map((element) => attributeOf(element, 'ref')?.value?.content ?? '')
  if (refs.some((name) => setup?.names.includes(name) && !setup.writable.includes(name))) return true

  const models = elements
    .flatMap((element) => directivesOf(element, 'model'))
    .map(({ exp }) => codeOf(exp).trim())
  if (models.length === 0) return false
  const locals = elements
    .flatMap((element) => directivesOf(element, 'for', 'slot'))
    .flatMap(({ exp, forParseResult: loop }) => (loop ? [loop.value, loop.key, loop.index] : [exp]))
    .flatMap((expression) => wordsOf(codeOf(expression)))
  const isReadOnly = (name: string): boolean =>
    locals.includes(name) || setup?.writable.includes(name) === false
  return models.some((code) => wordsOf(code)[0] === code && isReadOnly(code))
}

/** Takes components and directives from `<script setup>`, which Vue's browser build would only look up by name. */
function linkSetupAssets(code: string, { names, propWords }: SetupScript, owner: string): string | undefined {
  let namesProp = false
  const lookups = /(?<=^ *const _\S+ = )_resolve(Component|Directive)\("([^"]+)".*/gm
  const linked = code.replace(lookups, (lookup, kind: string, written: string) => {
    const [head = '', ...path] = written.split('.')
    const spellings = spellingsOf(kind === 'Directive' ? `v-${head}` : head)
    const name = spellings.find((spelling) => names.includes(spelling))
    namesProp ||= !name && spellings.some((spelling) => propWords.includes(spelling))
    return name ? [name, ...path].reduce((object, key) => `${object}[${JSON.stringify(key)}]`, owner) : lookup
  })
  return namesProp ? undefined : linked
}

/** For a template whose names are not prefixed: `with` needs a scope that claims every name of the component, known or not, and no other. */
function wrapInScope(code: string, setup: SetupScript | undefined): string {
  const outer = [...new Set(code.match(OUTER_NAMES))].filter((name) => !setup?.names.includes(name))
  const owner = setup ? '(Object.hasOwn(setup, key) ? setup : vm)' : 'vm'
  return `const draw = ((Vue) => {
${code}
})(use("vue"))
const outer = new Set(${JSON.stringify(outer)})
function render(vm, cache, props, setup) {
  return draw.call(this, new Proxy({}, {
    has: (_, key) => !outer.has(key),
    get: (_, key) => key === Symbol.unscopables ? undefined : ${owner}[key],
    set: (_, key, value) => Reflect.set(${owner}, key, value),
  }), cache)
}`
}
