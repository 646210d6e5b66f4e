import { camelize, type Component, type ComponentOptions } from 'vue'

function declarationsOf({ props = {}, mixins = [], extends: base }: ComponentOptions): [string, unknown][] {
  const own: [string, unknown][] = Array.isArray(props)
    ? props.map((name) => [name, null])
    : Object.entries(props)
  return [...[base ?? [], mixins].flat().flatMap(declarationsOf), ...own]
}

/** Those of `values` that a component declares as props; the rest would end up as attributes of its element. */
export function declaredProps(
  component: Component,
  values: Record<string, unknown>,
): Record<string, unknown> {
  const props: Record<string, unknown> = {}
  for (const [declared, declaration] of declarationsOf(component as ComponentOptions)) {
    const name = camelize(declared)
    if (!Object.hasOwn(values, name)) continue
    const value = values[name]
    const type = (declaration as { type?: unknown } | null)?.type ?? declaration
    // A URL holds only text, and `id + 1` on a prop declared as a number must not give "11".
    props[name] =
      type === Number && /^-?\d{1,15}(\.\d+)?$/.test(typeof value === 'string' ? value : '')
        ? Number(value)
        : value
  }
  return props
}
