import type { Source } from '@loadway/loader'
import { BaseLoader } from '@loadway/loader/base-loader'
import { SCRIPT_EXTENSIONS } from '@loadway/loader/handlers/handler-registry'
import { equip } from '../../../../src/equip.ts'

/** A source for code that only resolves names, and reads no file. */
export function namingSource(findPackage: Source['findPackage'] = () => undefined): Source {
  return {
    url: (filename) => filename,
    findPackage,
    read: (filename) => Promise.reject(new Error(`${filename} cannot be read through a source of names.`)),
  }
}

/** The names and extensions that every app's loader is equipped with. */
export class BuiltIns extends BaseLoader {
  readonly names = ['vue', 'loadway']
  readonly extensions: string[] = []

  constructor() {
    super('./', namingSource())
    equip(this)
  }

  override provide(name: string): void {
    this.names.push(`Loadway/${name}`)
  }

  override addDefaultHandler(extension: string): void {
    this.extensions.push(extension)
  }
}

/** Whether the files of an extension load without a handler of the app's own. */
export function isBuiltInExtension(extension: string): boolean {
  return [...SCRIPT_EXTENSIONS, '.json', '.vue', '.css', ...new BuiltIns().extensions].includes(extension)
}
