import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { INDEX_FILE, type PackageIndex } from '@loadway/loader/packages/package-index'

/** The index that `loadway add` last wrote; `undefined` if it is missing or damaged, as by a merge. */
export function readIndex(root: string): PackageIndex | undefined {
  try {
    const index = JSON.parse(readFileSync(join(root, INDEX_FILE), 'utf8')) as Partial<PackageIndex>
    return index.packages && index.entries && index.files ? (index as PackageIndex) : undefined
  } catch {
    return undefined
  }
}
