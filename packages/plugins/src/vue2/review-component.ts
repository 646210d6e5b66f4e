import type { ComponentPublicInstance, ObjectDirective } from 'vue'
import { adaptDirective, catchUp } from './old-directives.ts'

const REMEDIES: Record<string, string> = {
  $on: 'Listen with @event in the parent, or share an EventTarget.',
  $once: 'Listen with @event.once in the parent, or share an EventTarget.',
  $off: 'Listen with @event in the parent, or share an EventTarget.',
  $destroy: 'Remove the component with v-if.',
}

function problemsOf(component: ComponentPublicInstance, method: string | undefined): string[] {
  if (method) return [`${method}() is gone from Vue 3, so this call does nothing. ${REMEDIES[method]}`]
  const { $options: options, $attrs: attrs, $props: props } = component
  const { prop = 'value', event = 'input' } = options.model ?? {}
  const problems = []
  if ('modelValue' in attrs && prop in props) {
    problems.push(
      `v-model does not reach this component, which has Vue 2's prop "${prop}" and event "${event}". ` +
        'Rename them to "modelValue" and "update:modelValue".',
    )
  }
  if (options.functional) {
    problems.push(
      'Vue 3 ignores "functional: true". Remove it, and read props and slots as any component does.',
    )
  }
  for (const [name, entry] of Object.entries(options.components ?? {})) {
    // Any other function is a functional component.
    if (typeof entry !== 'function' || !/\b(?:import|load)\(|\bPromise\b/.test(String(entry))) continue
    problems.push(
      `Vue 3 shows "[object Promise]" for the component "${name}". Wrap its function in defineAsyncComponent() of "vue".`,
    )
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
