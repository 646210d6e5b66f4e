import type { Component, ComponentCode } from '../backend.ts'
import { parseHandlers } from './handlers.ts'
import { compileRender } from './render.ts'
import { findClashes, templateRefs } from './template-refs.ts'
import { compileSetup } from './script-setup.ts'

/** Compiles any component with @vue/compiler-sfc, and throws a `Fault` for its mistakes. */
export async function compileLarge(component: Component): Promise<ComponentCode> {
  const { template, variables } = component
  if (template) parseHandlers(template, component.typescript)
  // Compiling uses the tree up.
  const refs = template ? templateRefs(template) : []
  const setup = component.setup && (await compileSetup(component, component.setup))
  component.job.warnings.push(...findClashes(refs, setup?.bindings))
  return {
    setup: setup?.code,
    render: template && !setup?.inline ? compileRender(template, component, setup?.bindings) : undefined,
    variables: variables && compileRender(variables, component, setup?.bindings),
  }
}
