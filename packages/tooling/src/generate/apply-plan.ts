import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { inspectApp } from '../analysis/inspect-app.ts'
import { assertFree, writeNewFiles } from '../scaffold/new-files.ts'
import { areRouteTypesStale, ROUTES_FILE, writeRouteTypes } from '../types/write-types.ts'
import { encodeLike } from './encode-like.ts'
import type { Plan } from './plan.ts'
import { ScriptEditor } from './script-editor.ts'

type Edit = NonNullable<Plan['edit']>

function cannotEdit({ filename, registration }: Edit, reason: string): Error {
  return new Error(
    `${filename} cannot be edited safely: ${reason}\nNothing was changed. ` +
      `Run the command again with --manual, then add ${registration.instruction}`,
  )
}

/** Carries out a plan, all or nothing, and gives the existing files that it changed. */
export async function applyPlan(root: string, { files, edit }: Plan): Promise<string[]> {
  assertFree(root, Object.keys(files))
  if (!edit) {
    writeNewFiles(root, files)
    return []
  }

  const path = join(root, edit.filename)
  const original = readFileSync(path)
  const edited = edit.registration.apply(new ScriptEditor(decodeText(original), path.endsWith('.ts')))
  if (edited === undefined) throw cannotEdit(edit, 'the list to add to is not written out in it.')

  // Other code may replace or rework the literal, which only running the result can show.
  const app = await inspectApp(root, { overlay: { ...files, [edit.filename]: edited } }).catch(
    (error: Error) => {
      throw cannotEdit(edit, `with the addition, the app would not load. ${error.message}`)
    },
  )
  if (!edit.tookEffect(app)) throw cannotEdit(edit, 'other code in it would undo the addition.')

  writeNewFiles(root, files)
  writeFileSync(path, encodeLike(original, edited))
  if (!areRouteTypesStale(root, app.router)) return [edit.filename]
  writeRouteTypes(root, app.router)
  return [edit.filename, ROUTES_FILE]
}
