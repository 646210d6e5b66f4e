import type { Component, ComponentOptions } from 'vue'
import { fail } from '../errors/kernel-error.ts'
import { declaredProps } from '../view/declared-props.ts'
import { View } from './results.ts'

/** Whether a value could be a component. A class, or an object of data, would render nothing at all. */
export function isComponent(value: unknown): value is Component {
  if (typeof value === 'function') return !/^class\b/.test(String(value)) || '__vccOpts' in value
  const { render, setup, template, mixins, extends: base } = (value ?? {}) as ComponentOptions
  return Boolean(render ?? setup ?? template ?? mixins ?? base)
}

/** The view for what an action returned, with the route's parameters in the props that it declares. */
export async function toView(
  result: unknown,
  params: Record<string, unknown>,
  routeName: string,
): Promise<View> {
  const given = result instanceof View ? result : new View(result as Component)
  // An `import()` gives a namespace, and `loader.load()` a promise.
  const loaded: unknown = await given.component
  const component = (loaded as { default?: unknown } | undefined)?.default ?? loaded
  if (!isComponent(component)) return fail('INVALID_RESULT', routeName, component)
  return new View(component, { ...declaredProps(component, params), ...given.props })
}
