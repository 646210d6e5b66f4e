import { Module } from 'node:module'
import { join } from 'node:path'

interface CompilableModule extends Module {
  _compile(code: string, filename: string): void
}

/** Imports a package as a file in `folder` would, with that folder's node_modules and the `import` condition. */
export function importFrom(folder: string, name: string): Promise<object> {
  // Node has no stable way to name the importer, so a one-line module stands in for a file there.
  const filename = join(folder, 'importer.cjs')
  const importer = new Module(filename) as CompilableModule
  importer._compile('module.exports = (name) => import(name)', filename)
  return importer.exports(name)
}
