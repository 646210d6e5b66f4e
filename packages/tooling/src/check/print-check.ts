import { extname } from 'node:path'
import { formatPlace } from '@loadway/loader/load-error'
import { excludedPaths } from '../project/excluded-paths.ts'
import { checkApp } from './check-app.ts'

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** `loadway check`. Gives whether the app is free of errors. */
export async function printCheck(root: string, exclude?: string[]): Promise<boolean> {
  const excluded = excludedPaths(root, exclude)
  const { findings: all, files, skipped, routes, isComplete } = await checkApp(root)
  const findings = all.filter(
    ({ filename }) => !excluded.some((path) => `${filename}/`.startsWith(`${path}/`)),
  )
  for (const finding of findings) {
    console.log(`${formatPlace(finding.filename, finding)}: ${finding.severity}: ${finding.message}`)
  }
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const result =
    findings.length > 0
      ? `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`
      : 'no problems'
  console.log(
    `${findings.length > 0 ? '\n' : ''}Checked ${count(files, 'file')} and ${count(routes, 'route')}: ${result}.`,
  )
  if (skipped.length > 0) {
    const kinds = [...new Set(skipped.map((filename) => extname(filename)))].join(', ')
    console.log(`Skipped ${count(skipped.length, 'file')} that the app's own handlers read: ${kinds}.`)
  }
  if (findings.length < all.length)
    console.log(`Left out ${count(all.length - findings.length, 'problem')} in ${excluded.join(', ')}.`)
  if (!isComplete) console.log('The rest is checked once environment.js and every manifest load.')
  return errors === 0
}
