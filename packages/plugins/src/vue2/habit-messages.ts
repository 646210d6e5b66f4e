const REMEDIES: Record<string, string> = {
  $on: 'Listen with @event in the parent, or share an EventTarget.',
  $once: 'Listen with @event.once in the parent, or share an EventTarget.',
  $off: 'Listen with @event in the parent, or share an EventTarget.',
  $destroy: 'Remove the component with v-if.',
}

const OR_COMPAT = "Or set compat: 'elentrajs' in environment.js."

/** Tells the code of a function that loads a component from that of a functional component. */
export const LOADS_A_COMPONENT = /\b(?:import|load)\(|\bPromise\b/

/** Whether Vue 2's instances had this method, and Vue 3's do not. */
export function isRemovedMethod(name: string): boolean {
  return Object.hasOwn(REMEDIES, name)
}

/** What the console and `loadway check` say of the habits of Vue 2 that need `compat`. */
export const HABITS = {
  method: (name: string): string =>
    `${name}() is gone from Vue 3, so this call does nothing. ${REMEDIES[name]} ${OR_COMPAT}`,
  model: (prop: string, event: string): string =>
    `v-model does not reach this component, which has Vue 2's prop "${prop}" and event "${event}". ` +
    `Rename them to "modelValue" and "update:modelValue". ${OR_COMPAT}`,
  functional: (): string =>
    `Vue 3 ignores "functional: true". Remove it, and read props and slots as any component does. ${OR_COMPAT}`,
  factory: (name: string): string =>
    `Vue 3 shows "[object Promise]" for the component "${name}". Wrap its function in defineAsyncComponent() of "vue". ${OR_COMPAT}`,
}
