import { dirname, resolve } from 'node:path'

/** A folder and all that hold it, the nearest first. */
export function foldersUpFrom(start: string): string[] {
  const folder = resolve(start)
  const parent = dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}
