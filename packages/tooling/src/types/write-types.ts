import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Router } from '@loadway/routing'
import { inspectApp } from '../analysis/inspect-app.ts'
import { type Files, renderTemplate } from '../scaffold/template.ts'
import { routeDeclarations } from './route-declarations.ts'

/** The file that declares an app's routes. */
export const ROUTES_FILE = 'loadway-routes.d.ts'
const HEADER = '// Written by `loadway types`'

function declarationsOf(router: Router): Files {
  const files = renderTemplate('types', 'ts', {})
  const members = routeDeclarations(router).map((line) => `\n    ${line}`)
  files[ROUTES_FILE] = files[ROUTES_FILE]!.replace('RouteMap {}', () => `RouteMap {${members.join('')}\n  }`)
  return files
}

function textOf(root: string, path: string): string | undefined {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8').trimStart() : undefined
}

/** Whether the app has route declarations that `loadway types` wrote. */
export function hasRouteTypes(root: string): boolean {
  return textOf(root, ROUTES_FILE)?.startsWith(HEADER) ?? false
}

/** Whether those declarations describe other routes than the app has. A formatter's changes do not count. */
export function areRouteTypesStale(root: string, router: Router): boolean {
  const essence = (text = ''): string => text.replace(/[\s'";,]/g, '')
  return (
    hasRouteTypes(root) && essence(textOf(root, ROUTES_FILE)) !== essence(declarationsOf(router)[ROUTES_FILE])
  )
}

/** Writes the declarations of an app's routes again. */
export function writeRouteTypes(root: string, router: Router): void {
  writeFileSync(join(root, ROUTES_FILE), declarationsOf(router)[ROUTES_FILE]!)
}

/** Writes all declarations of an app, and gives the names of the files. It replaces only files that it wrote. */
export async function writeTypes(root: string): Promise<string[]> {
  const files = declarationsOf((await inspectApp(root)).router)
  const foreign = Object.keys(files).find((path) => textOf(root, path)?.startsWith(HEADER) === false)
  if (foreign)
    throw new Error(`${foreign} was not written by this command, so it is not replaced. Rename it.`)
  for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text)
  return Object.keys(files)
}

/** `loadway types`. */
export async function printTypes(root: string): Promise<void> {
  console.log(`Wrote ${(await writeTypes(root)).join(' and ')}.`)
}
