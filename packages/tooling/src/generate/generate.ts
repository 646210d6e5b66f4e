import { didYouMean } from '@loadway/routing'
import { inspectApp } from '../analysis/inspect-app.ts'
import { applyPlan } from './apply-plan.ts'
import type { GenerateOptions, Planner } from './plan.ts'
import { planComponent, planController, planHandler, planModule } from './planners.ts'

const PLANNERS: Record<string, Planner> = {
  module: planModule,
  controller: planController,
  component: planComponent,
  handler: planHandler,
}

/** `loadway generate`. With `manual` it only writes the new files, and says what to add. */
export async function generate(
  root: string,
  kind: string,
  name: string,
  options: GenerateOptions & { manual: boolean },
): Promise<void> {
  const kinds = Object.keys(PLANNERS)
  if (!kinds.includes(kind)) {
    throw new Error(
      `"${kind}" cannot be generated.${didYouMean(kind, kinds)} The kinds are ${kinds.join(', ')}.`,
    )
  }
  const plan = PLANNERS[kind]!(await inspectApp(root), name, options)
  const changed = await applyPlan(root, options.manual ? { ...plan, edit: undefined } : plan)

  for (const path of Object.keys(plan.files)) console.log(`created  ${path}`)
  for (const path of changed) console.log(`updated  ${path}`)
  const { edit, hint } = plan
  console.log(
    `\n${edit && options.manual ? `In ${edit.filename}, add ${edit.registration.instruction}` : hint}`,
  )
}
