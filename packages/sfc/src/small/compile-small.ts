import type { Component, ComponentCode } from '../backend.ts'
import { padded } from '../job.ts'
import { compileRender } from './render.ts'

/** Compiles an everyday component with Vue's browser compiler. In any doubt, and on any error, it gives `undefined`. */
export async function compileSmall(component: Component): Promise<ComponentCode | undefined> {
  const { template, variables } = component
  const setup = component.setup && (await import('./script-setup.ts')).compileSetup(padded(component.setup))
  if (component.setup && !setup) return undefined
  const code = {
    setup: setup?.code,
    render: template && compileRender(template.root, component, setup, template.transforms),
    variables: variables && compileRender(variables.root, component, setup, variables.transforms),
  }
  return (template && !code.render) || (variables && !code.variables) ? undefined : code
}
