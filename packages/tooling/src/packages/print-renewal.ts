import { gzipSync } from 'node:zlib'
import { packageNameOf, PACKAGES_FOLDER } from '@loadway/loader/packages/package-index'
import { formatTable } from '../routes/table.ts'
import type { Renewal } from './renew.ts'

/** Prints what can be imported now, and what each import costs a visitor. */
export function printRenewal({ index, files, warnings }: Renewal): void {
  const rows = Object.entries(index.entries).map(([request, { module, chunks = [], styles = [] }]) => {
    const needed = [module ?? [], chunks, styles].flat()
    const bytes = needed.reduce((sum, file) => sum + gzipSync(files.get(file)!).length, 0)
    const { version } = index.packages[packageNameOf(request)]!
    return [
      `  ${request}`,
      version,
      `${Math.ceil(bytes / 1000)} kB compressed, in ${needed.length} ${needed.length === 1 ? 'file' : 'files'}`,
    ]
  })
  console.log([`${PACKAGES_FOLDER}/ now holds:`, formatTable(rows)].join('\n'))
  for (const warning of warnings) console.log(`Warning: ${warning}`)
}
