import type { RootNode } from '@vue/compiler-dom'
import type { Component, ComponentCode } from '../backend.ts'
import { padded } from '../job.ts'
import { attributeOf, codeOf, directivesOf, elementsOf } from '../template/ast.ts'
import { Doubt, handOver } from './doubt.ts'
import { parseTemplate } from './parse-template.ts'
import { compileRender } from './render.ts'
import type { SetupScript } from './script-setup.ts'

/** Compiles an everyday component without Babel's parser. In any doubt, and on any mistake, it gives `undefined`. */
export async function compileSmall(component: Component): Promise<ComponentCode | undefined> {
  const { template, variables, typescript } = component
  try {
    const names = [template, variables].flatMap((each) => (each ? parseTemplate(each.root, typescript) : []))
    const setup = await setupOf(component, names)
    if (setup && template && assignedNames(template.root).some((name) => setup.unwritable.includes(name)))
      handOver()
    return {
      setup: setup?.code,
      isStripped: setup !== undefined,
      render: template && compileRender(template, component, setup?.bindings),
      variables: variables && compileRender(variables, component, setup?.bindings),
    }
  } catch (error) {
    if (error instanceof Doubt) return undefined
    throw error
  }
}

/** `names` are those that the template's expressions read. */
async function setupOf(component: Component, names: string[]): Promise<SetupScript | undefined> {
  const { job, setup, template, typescript } = component
  if (!setup) return undefined
  const { compileSetup, readTypeScript } = await import('./script-setup.ts')
  if (!typescript) return compileSetup(padded(setup))
  const { text, macroTypes } = await readTypeScript(job, padded(setup), names, template?.root)
  return compileSetup(text, macroTypes)
}

/** The names to which `ref="…"` and `v-model` assign. For one that is no ref, a build's inlined template does otherwise. */
function assignedNames(root: RootNode): string[] {
  return elementsOf(root).flatMap((element) => [
    attributeOf(element, 'ref')?.value?.content ?? '',
    ...directivesOf(element, 'model').map(({ exp }) => codeOf(exp).trim()),
  ])
}
