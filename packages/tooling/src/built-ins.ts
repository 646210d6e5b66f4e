import type { Source } from '@loadway/loader'
import { BaseLoader } from '@loadway/loader/base-loader'
import { equip } from '../../../src/equip.ts'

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
