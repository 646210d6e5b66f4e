import type { ComponentPublicInstance, ObjectDirective } from 'vue'
import { HABITS, LOADS_A_COMPONENT } from './habit-messages.ts'
import { adaptDirective, catchUp } from './old-directives.ts'

function problemsOf(component: ComponentPublicInstance, method: string | undefined): string[] {
  if (method) return [HABITS.method(method)]
  const { $options: options, $attrs: attrs, $props: props } = component
  const { prop = 'value', event = 'input' } = options.model ?? {}
  const problems = []
  if ('modelValue' in attrs && prop in props) problems.push(HABITS.model(prop, event))
  if (options.functional) problems.push(HABITS.functional())
  for (const [name, entry] of Object.entries(options.components ?? {})) {
    if (typeof entry === 'function' && LOADS_A_COMPONENT.test(String(entry)))
      problems.push(HABITS.factory(name))
  }
  return problems
}

/** Makes a component's Vue 2 directives work, and warns of what cannot. `method` is a removed one that it called. */
export function reviewComponent(
  component: ComponentPublicInstance,
  printed: Set<string>,
  method?: string,
): void {
  const { $options: options, $: instance } = component
  for (const problem of problemsOf(component, method)) {
    const message = `[Loadway] ${options.__file ?? options.name ?? 'A component'}: ${problem}`
    if (!printed.has(message)) console.warn(message)
    printed.add(message)
  }
  const adapted = Object.values(options.directives ?? {}).filter(adaptDirective)
  if (adapted.length > 0 && !instance.root.isUnmounted)
    catchUp(instance.root.subTree, adapted as ObjectDirective[])
}
