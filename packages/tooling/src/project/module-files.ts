import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Environment, ModuleRegistration } from '@loadway/kernel'

/** The loader path of the manifest that the Kernel reads for a module. */
export function manifestOf(
  root: string,
  environment: Environment,
  { name, manifest }: ModuleRegistration,
): string {
  const folder = `${environment.moduleNamespace}/${name}`
  const has = (file: string): boolean => existsSync(join(root, folder, file))
  const isTypeScript = environment.scriptExtension === '.ts' && !has('manifest.js') && has('manifest.ts')
  return `${folder}/${manifest ?? (isTypeScript ? 'manifest.ts' : 'manifest.js')}`
}
