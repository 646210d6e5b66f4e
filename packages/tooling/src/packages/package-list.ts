import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Environment, ENVIRONMENT_FILE } from '@loadway/kernel'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { encodeLike } from '../generate/encode-like.ts'
import { packageRegistration } from '../generate/registrations.ts'
import { ScriptEditor } from '../generate/script-editor.ts'
import { createInspectingLoader } from '../analysis/inspect-app.ts'
import { withPageGlobals } from '../analysis/page-globals.ts'
import { nameOf, stringOf } from '../analysis/syntax.ts'
import { addedNames } from './check-packages.ts'

const KEY = 'npmPackages'

/** The value of `npmPackages`, in environment.js or in a text that stands in for it. */
export async function readPackageList(root: string, text?: string): Promise<string[]> {
  const loader = createInspectingLoader(root, { overlay: text ? { [ENVIRONMENT_FILE]: text } : {} })
  return addedNames(Object(await withPageGlobals(() => loader.load<Environment>(ENVIRONMENT_FILE))))
}

/** The script without a name of the list, and without the key if that name is the only one. */
function without(text: string, name: string): string | undefined {
  const editor = new ScriptEditor(text, false)
  const exported = editor.exported()
  const list = exported && editor.property(exported, KEY)
  if (!exported || list?.type !== 'ArrayExpression') return undefined
  const item = list.elements.find((element) => stringOf(element) === name)
  if (!item) return undefined
  const property = exported.properties.findLast((each) => nameOf(each) === KEY)!
  const isInline = property.type === 'Property' && property.value === list
  return list.elements.length === 1 && isInline
    ? editor.withoutItem(exported, property)
    : editor.withoutItem(list, item)
}

/** Makes `npmPackages` in environment.js hold these names. It changes no other character of the file. */
export async function writePackageList(root: string, names: string[]): Promise<void> {
  const current = await readPackageList(root)
  const path = join(root, ENVIRONMENT_FILE)
  const original = readFileSync(path)
  const [added, removed] = [
    names.filter((name) => !current.includes(name)),
    current.filter((name) => !names.includes(name)),
  ]
  if (added.length + removed.length === 0) return

  let text: string | undefined = decodeText(original)
  for (const name of added) text &&= packageRegistration(name).apply(new ScriptEditor(text, false))
  for (const name of removed) text &&= without(text, name)
  // Other code may replace or rework the literal, which only running the result can show.
  const result = text && (await readPackageList(root, text).catch(() => undefined))
  if (!text || !result || String(result.toSorted()) !== String(names.toSorted())) {
    throw new Error(
      `${ENVIRONMENT_FILE} cannot be edited safely, since its settings are not written out in it. ` +
        `Make it export ${KEY}: [${names.map((name) => `'${name}'`).join(', ')}], then run "loadway add".`,
    )
  }
  writeFileSync(path, encodeLike(original, text))
}
