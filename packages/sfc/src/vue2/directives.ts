import { ElementTypes, type DirectiveNode, type ElementNode } from '@vue/compiler-dom'
import {
  codeOf,
  createDirective,
  directivesOf,
  removeProps,
  simple,
  type Migration,
  type Warn,
} from '../template/ast.ts'

const KEYS: Record<string, string | undefined> = {
  13: 'enter',
  17: 'control',
  27: 'esc',
  32: 'space',
  33: 'page-up',
  34: 'page-down',
  35: 'end',
  36: 'home',
  37: 'left',
  38: 'up',
  39: 'right',
  40: 'down',
  45: 'insert',
  46: 'delete',
}

const HOOKS: Record<string, string | undefined> = {
  beforeMount: 'beforeMount',
  mounted: 'mounted',
  beforeUpdate: 'beforeUpdate',
  updated: 'updated',
  beforeDestroy: 'beforeUnmount',
  destroyed: 'unmounted',
}

/** Rewrites `.sync`, `.native`, key codes, `@hook:` and `v-on="$listeners"`. */
export function modernizeDirectives(element: ElementNode, { habit: warn, isVue2 }: Migration): void {
  for (const binding of directivesOf(element, 'bind')) {
    if (!takeModifier(binding, 'sync')) continue
    if (isVue2 && !binding.arg) element.props.push(listenToUpdates(binding))
    else modernizeSync(element, binding, warn)
  }
  // The migration build knows the listeners of Vue 2.
  if (isVue2) return
  for (const listener of directivesOf(element, 'on')) {
    const event = codeOf(listener.arg)
    if (takeModifier(listener, 'native')) {
      warn(
        listener,
        `".native" is from Vue 2. Write @${event}, and leave "${event}" out of the component's "emits".`,
      )
    }
    if (event.startsWith('key')) modernizeKeyCodes(listener, warn)
    if (event.startsWith('hook:')) modernizeHook(listener, warn)
    if (!event && codeOf(listener.exp).trim() === '$listeners') {
      warn(
        listener,
        'v-on="$listeners" is from Vue 2, and is ignored. Write v-bind="$attrs", which includes listeners.',
      )
      removeProps(element, listener)
    }
  }
}

/** The other half of `v-bind.sync="object"`. */
function listenToUpdates({ exp, loc }: DirectiveNode): DirectiveNode {
  const object = `(${codeOf(exp)})`
  const listener = `['update:' + $key, ($value) => ${object}[$key] = $value]`
  return createDirective(
    'on',
    undefined,
    `Object.fromEntries(Object.keys(${object} || {}).map(($key) => ${listener}))`,
    loc,
  )
}

/** Takes a modifier off a directive, and tells whether it was there. */
export function takeModifier(directive: DirectiveNode, name: string): boolean {
  const index = directive.modifiers.findIndex(({ content }) => content.toLowerCase() === name)
  if (index >= 0) directive.modifiers.splice(index, 1)
  return index >= 0
}

function modernizeSync(element: ElementNode, binding: DirectiveNode, warn: Warn): void {
  if (binding.arg && binding.exp && element.tagType === ElementTypes.COMPONENT) {
    warn(binding, `".sync" is from Vue 2. Write v-model:${binding.arg.loc.source}="${codeOf(binding.exp)}".`)
    Object.assign(binding, { name: 'model', modifiers: [] })
  } else {
    warn(
      binding,
      '".sync" is from Vue 2, and here binds one way only. Write v-model:name for each prop of a component.',
    )
  }
}

function keyName(code: number): string | undefined {
  if ((code >= 48 && code <= 57) || (code >= 65 && code <= 90)) return String.fromCharCode(code).toLowerCase()
  if (code >= 112 && code <= 123) return `f${code - 111}`
  return KEYS[code]
}

function modernizeKeyCodes(listener: DirectiveNode, warn: Warn): void {
  for (const modifier of listener.modifiers) {
    const code = modifier.content
    if (code === '8' || code === '9') {
      const name = code === '8' ? 'backspace' : 'tab'
      warn(listener, `".${code}" means the digit in Vue 3. For the key code of Vue 2, write ".${name}".`)
    } else if (/^\d{2,}$/.test(code)) {
      const name = keyName(Number(code))
      const remedy = name
        ? `Write ".${name}".`
        : 'It never matches: write the name of the key, such as ".page-down".'
      warn(listener, `The key code ".${code}" is from Vue 2. ${remedy}`)
      modifier.content = name ?? code
    }
  }
}

function modernizeHook(listener: DirectiveNode, warn: Warn): void {
  const event = codeOf(listener.arg)
  const hook = HOOKS[event.slice('hook:'.length)]
  const remedy = hook ? `Write @vue:${hook}.` : 'It never fires: let the component emit an event.'
  warn(listener, `@${event} is from Vue 2. ${remedy}`)
  const argument = simple(listener.arg)
  if (hook && argument) argument.content = `vue:${hook}`
}
