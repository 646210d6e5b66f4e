import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { type Owner, ownerOf } from './owner.ts'

function noticeOf({ folder, name, version, license }: Owner): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|copying|notice)\b/i.test(entry.name),
  )
  const kind = typeof license === 'object' ? license.type : license
  const texts = files.map((file) => readFileSync(join(folder, file.name), 'utf8').trim())
  return [`${name} ${version} (${kind ?? 'no licence named'})`, ...texts].join('\n\n')
}

/** The licences of all packages that some modules come from, as one text. */
export function licencesOf(ids: Iterable<string>): string {
  const oneOfEachFolder = new Map([...ids].map((id) => [dirname(id), id]))
  const owners = [...oneOfEachFolder.values()].flatMap((id) => ownerOf(id) ?? [])
  const notices = [...new Map(owners.map((owner) => [owner.folder, owner])).values()].map(noticeOf)
  return `${[...new Set(notices)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
